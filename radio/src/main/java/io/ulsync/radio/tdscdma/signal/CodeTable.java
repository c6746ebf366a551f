package io.ulsync.radio.tdscdma.signal;

import io.ulsync.radio.dsp.Iq;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.complex.Complex;

/** The tables of binary codes. Chip i of a code, counted from 1, is its entry times j^i. */
public enum CodeTable {
  MIDAMBLE("basic-midambles.hex"),
  SYNC_DL("sync-dl-codes.hex"),
  SCRAMBLING("scrambling-codes.hex");

  private final String resource;

  private static final Map<CodeTable, List<String>> LINES = new ConcurrentHashMap<>();

  CodeTable(String resource) {
    this.resource = resource;
  }

  public int count() {
    return lines().size();
  }

  /** A code's entries, each +1 or −1. */
  public int[] signs(int number) {
    String hex = lines().get(number);
    int[] signs = new int[4 * hex.length()];
    Arrays.setAll(
        signs, i -> 2 * ((Character.digit(hex.charAt(i / 4), 16) >> (3 - i % 4)) & 1) - 1);
    return signs;
  }

  /** A code's chips; with {@code reversed}, they turn by (−j)^i instead. */
  public Iq chips(int number, boolean reversed) {
    int[] signs = signs(number);
    Iq chips = new Iq(signs.length);
    for (int i = 0; i < signs.length; i++) {
      Complex turn = rotation(i, reversed);
      chips.set(i, turn.multiply(signs[i]));
    }
    return chips;
  }

  /** What the entry at {@code index}, counted from 0, is multiplied by. */
  public static Complex rotation(int index, boolean reversed) {
    return Spreading.quarterTurns(reversed ? -(index + 1) : index + 1);
  }

  private List<String> lines() {
    return LINES.computeIfAbsent(this, CodeTable::read);
  }

  private List<String> read() {
    try (InputStream in = Objects.requireNonNull(CodeTable.class.getResourceAsStream(resource))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
