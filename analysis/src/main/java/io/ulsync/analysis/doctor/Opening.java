package io.ulsync.analysis.doctor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells which clause a handshake failed at, by the command that its message names. */
final class Opening {
  private static final List<Map.Entry<Pattern, Clause>> STEPS =
      List.of(
          Map.entry(Pattern.compile(" AT within "), Clause.RESULT_CODE),
          Map.entry(Pattern.compile(" AT\\S+ within \\d"), Clause.IN_TIME),
          Map.entry(Pattern.compile(" AT%TCAP\\? "), Clause.TCAP),
          Map.entry(Pattern.compile(" speaks version "), Clause.saying("The 1 is the version")),
          Map.entry(Pattern.compile(" AT\\+C?G(MI|MM|MR|SN) "), Clause.IDENTITY_STAYS));

  private Opening() {}

  /** Empty if no port opened, or if a command of the bench's own set-up was refused. */
  static Optional<Clause> brokenBy(String message) {
    return STEPS.stream()
        .filter(step -> step.getKey().matcher(message).find())
        .map(Map.Entry::getValue)
        .findFirst();
  }
}
