package io.ulsync.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A timing procedure, with its clock. Its name is the test interface's mode. */
public enum Procedure {
  SS("TDD uplink synchronisation (SS)", 5, 8192, "SFN'", "sub-frame", 1_280_000),
  USTS("Synchronous uplink (USTS)", 10, 4096, "SFN", "frame", 3_840_000),
  FDD("FDD channel timing", 10, 4096, "SFN", "frame", 3_840_000);

  private final String title;
  private final int tickMillis;
  private final int wrap;
  private final String counter;
  private final String tickName;
  private final int chipRate;

  Procedure(String title, int tickMillis, int wrap, String counter, String tickName, int chipRate) {
    this.title = title;
    this.tickMillis = tickMillis;
    this.wrap = wrap;
    this.counter = counter;
    this.tickName = tickName;
    this.chipRate = chipRate;
  }

  /** The first procedure whose tag, such as {@code @ss}, is among these. */
  public static Optional<Procedure> taggedIn(List<String> tags) {
    return Arrays.stream(values())
        .filter(one -> tags.contains("@" + one.name().toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  /** Its name in reports, for a reader who does not know the abbreviation. */
  public String title() {
    return title;
  }

  public int tickMillis() {
    return tickMillis;
  }

  /** The value at which the counter returns to 0. */
  public int wrap() {
    return wrap;
  }

  /** The name of the counter of ticks. */
  public String counter() {
    return counter;
  }

  public String tickName() {
    return tickName;
  }

  /** Chips per second. */
  public int chipRate() {
    return chipRate;
  }
}
