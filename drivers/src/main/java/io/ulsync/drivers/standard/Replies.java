package io.ulsync.drivers.standard;

import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Parses the information lines of the test interface. A line that is not well formed gives an empty
 * result, never an exception.
 */
final class Replies {
  private static final Pattern CAPABILITIES =
      Pattern.compile("%TCAP: *(\\d{1,9}) *, *(\\d{1,18}) *, *(\\d{1,18}) *, *\"([^\"]*)\".*");
  private static final Pattern SUMS =
      Pattern.compile("%TSUM: *\"?(\\p{XDigit}{8})\"? *, *\"?(\\p{XDigit}{8})\"?");
  private static final int MAX_DIGITS = 12;

  record Limits(int version, int line, Capabilities capabilities) {}

  record Sums(long in, long out) {}

  private Replies() {}

  static Optional<Limits> limits(String line) {
    Matcher fields = CAPABILITIES.matcher(line);
    if (!fields.matches()) {
      return Optional.empty();
    }
    Set<Capability> set =
        Arrays.stream(fields.group(4).split(" +", -1))
            .flatMap(token -> Capability.of(token).stream())
            .collect(Collectors.toSet());
    return Optional.of(
        new Limits(
            Integer.parseInt(fields.group(1)),
            capped(fields.group(2)),
            new Capabilities(set, capped(fields.group(3)))));
  }

  private static int capped(String digits) {
    return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(digits));
  }

  static Optional<Sums> sums(String line) {
    Matcher fields = SUMS.matcher(line);
    return fields.matches()
        ? Optional.of(
            new Sums(Long.parseLong(fields.group(1), 16), Long.parseLong(fields.group(2), 16)))
        : Optional.empty();
  }

  /**
   * One comma-separated reading for each quantity, from {@code from} to the end of the line. An
   * empty field is a missing reading.
   */
  static Optional<long[]> readings(String line, int from, List<Quantity> quantities) {
    long[] readings = new long[quantities.size()];
    int start = from;
    for (int i = 0; i < readings.length; i++) {
      int comma = line.indexOf(',', start);
      if (start > line.length() || (comma < 0) != (i == readings.length - 1)) {
        return Optional.empty();
      }
      int end = comma < 0 ? line.length() : comma;
      String field = line.substring(start, end).strip();
      if (!field.isEmpty() && !isNumber(field)) {
        return Optional.empty();
      }
      readings[i] =
          field.isEmpty()
              ? Trace.MISSING
              : Long.parseLong(field) * (quantities.get(i).time() ? Chips.UNITS_PER_THOUSANDTH : 1);
      start = end + 1;
    }
    return Optional.of(readings);
  }

  private static boolean isNumber(String field) {
    int first = field.charAt(0) == '-' || field.charAt(0) == '+' ? 1 : 0;
    for (int i = first; i < field.length(); i++) {
      if (field.charAt(i) < '0' || field.charAt(i) > '9') {
        return false;
      }
    }
    return field.length() > first && field.length() - first <= MAX_DIGITS;
  }
}
