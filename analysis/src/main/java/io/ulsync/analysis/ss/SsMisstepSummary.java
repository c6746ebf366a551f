package io.ulsync.analysis.ss;

import io.ulsync.analysis.diagnose.checks.MisstepSummary;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Describes wrong steps in terms of k and M. */
final class SsMisstepSummary extends MisstepSummary<SsCheck> {
  @Override
  protected Optional<String> sizePattern(List<SsCheck> checks) {
    return ifMost(checks, c -> usesK(c, c.active.firstK), "that of the call's first k")
        .or(() -> ifMost(checks, SsMisstepSummary::usesEarlierK, "that of an earlier k"))
        .or(() -> super.sizePattern(checks))
        .or(() -> ifMost(checks, SsMisstepSummary::usesKTimesM, "M times the nominal size"));
  }

  @Override
  protected String due(SsCheck check) {
    return " at k = " + check.active.config.k();
  }

  @Override
  protected Optional<String> timePattern(List<SsCheck> checks) {
    return ifMost(checks, c -> c.sinceUpdate == 1, "after")
        .or(() -> ifMost(checks, c -> c.sinceUpdate == c.active.config.m() - 1, "before"))
        .map(side -> "one sub-frame " + side + " one was due");
  }

  private Optional<String> ifMost(List<SsCheck> checks, Predicate<SsCheck> fits, String words) {
    return most(checks, fits) ? Optional.of(words) : Optional.empty();
  }

  private static boolean usesKTimesM(SsCheck check) {
    return usesK(check, check.active.config.k() * check.active.config.m());
  }

  private static boolean usesEarlierK(SsCheck check) {
    return Stream.iterate(check.active, Objects::nonNull, active -> active.previous)
        .anyMatch(active -> usesK(check, active.config.k()));
  }

  /** Whether the step has the size of another k than the one in force: k/9 to k/7 chip. */
  private static boolean usesK(SsCheck check, int k) {
    return k != check.active.config.k()
        && size(check) > k / 9.0 - 0.01
        && size(check) < k / 7.0 + 0.01;
  }
}
