package io.ulsync.oracle;

import java.util.Arrays;
import java.util.Optional;

/** Something that a device may or may not be able to do. */
public enum Capability {
  SS("SS"),
  PSK8("8PSK"),
  SF1("SF1"),
  USTS("USTS"),
  FDD("FDD"),
  /** Checksums over set-up lines and replies. */
  SUM("SUM"),
  /** The clock stands still between runs, so a test can go on in pieces. */
  HOLD("HOLD");

  private final String token;

  Capability(String token) {
    this.token = token;
  }

  /** The name in {@code %TCAP} and in bench files. */
  public String token() {
    return token;
  }

  public static Optional<Capability> of(String token) {
    return Arrays.stream(values()).filter(c -> c.token.equalsIgnoreCase(token)).findFirst();
  }
}
