package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.text.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Says what a UE did at the checks that it failed. */
final class Instead {
  /** The share of the cases that a detail must fit to be given. */
  private static final double MOST = 0.9;

  private static final int KINDS_SHOWN = 4;

  private Instead() {}

  /** Completes "The UE …", the commonest misstep first. */
  static String of(List<? extends Check> failures) {
    Map<Misstep, List<Check>> groups =
        failures.stream()
            .collect(
                Collectors.groupingBy(
                    check -> Objects.requireNonNull(check.misstep),
                    TreeMap::new,
                    Collectors.<Check>toList()));
    List<String> parts =
        groups.entrySet().stream()
            .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
            .limit(KINDS_SHOWN)
            .map(
                group ->
                    group.getKey().words
                        + detail(group.getKey(), group.getValue())
                        + " ("
                        + Prose.grouped(group.getValue().size(), "time")
                        + ")")
            .toList();
    return String.join("; ", parts) + (groups.size() > KINDS_SHOWN ? "; and more" : "");
  }

  private static String detail(Misstep misstep, List<Check> checks) {
    return switch (misstep) {
      case WRONG_SIZE -> ": " + sizes(checks);
      case BIAS -> ": " + sizes(checks) + " where it showed";
      case JUMP -> " by " + extent(checks);
      case BETWEEN -> place(checks);
      case NO_STEP, WRONG_WAY, WRONG_SLOT, UNASKED, CREEP, INTRUSION -> "";
    };
  }

  /** The simplest account of the sizes that fits most of them. */
  private static String sizes(List<Check> checks) {
    Map<Long, List<Check>> byNominal =
        checks.stream()
            .collect(Collectors.groupingBy(c -> c.nominal, TreeMap::new, Collectors.toList()));
    if (most(checks, c -> c instanceof SsCheck ss && usesK(ss, ss.stage.firstK))) {
      return "that of the call's first k";
    }
    if (most(checks, c -> c instanceof SsCheck ss && usesEarlierK(ss))) {
      return "that of an earlier k";
    }
    if (byNominal.size() > 2) {
      double size = median(checks, Instead::size);
      double ratio = median(checks, c -> size(c) / chips(c.nominal));
      double excess = median(checks, c -> size(c) - chips(c.nominal));
      if (each(byNominal, c -> near(size(c), size))) {
        return decimal(size) + " chip, whatever was due";
      }
      if (each(byNominal, c -> Math.abs(size(c) - chips(c.nominal) - excess) < 0.01)) {
        return decimal(Math.abs(excess)) + " chip too " + (excess > 0 ? "long" : "short");
      }
      if (each(byNominal, c -> near(size(c) / chips(c.nominal), ratio))) {
        return decimal(ratio) + " times the nominal size";
      }
    }
    if (most(checks, c -> c instanceof SsCheck ss && makesMSteps(ss))) {
      return "M times the nominal size";
    }
    return byNominal.values().stream()
            .limit(KINDS_SHOWN)
            .map(group -> extent(group) + due(group.get(0)))
            .collect(Collectors.joining(", "))
        + (byNominal.size() > KINDS_SHOWN ? " and so on" : "");
  }

  private static String due(Check check) {
    return check instanceof SsCheck ss
        ? " at k = " + ss.stage.config.k()
        : " for " + decimal(chips(check.nominal));
  }

  private static boolean usesEarlierK(SsCheck check) {
    for (Stage stage = check.stage.previous; stage != null; stage = stage.previous) {
      if (usesK(check, stage.config.k())) {
        return true;
      }
    }
    return false;
  }

  private static boolean usesK(SsCheck check, int k) {
    return k != check.stage.config.k() && isStep(check, k);
  }

  private static boolean makesMSteps(SsCheck check) {
    return check.stage.config.m() > 1
        && isStep(check, check.stage.config.k() * check.stage.config.m());
  }

  private static boolean isStep(Check check, int eighths) {
    return size(check) > eighths / 9.0 - 0.01 && size(check) < eighths / 7.0 + 0.01;
  }

  private static String place(List<Check> checks) {
    if (most(checks, c -> c instanceof SsCheck ss && ss.sinceUpdate == 1)) {
      return ", one sub-frame after one was due";
    }
    return most(checks, c -> c instanceof SsCheck ss && ss.sinceUpdate == ss.stage.config.m() - 1)
        ? ", one sub-frame before one was due"
        : "";
  }

  private static String extent(List<Check> checks) {
    double[] sizes = checks.stream().mapToDouble(Instead::size).sorted().toArray();
    double least = sizes[0];
    double most = sizes[sizes.length - 1];
    return (near(least, most)
            ? decimal(sizes[sizes.length / 2])
            : decimal(least) + " to " + decimal(most))
        + (most > 1 ? " chips" : " chip");
  }

  private static boolean most(List<Check> checks, Predicate<Check> fits) {
    return checks.stream().filter(fits).count() >= MOST * checks.size();
  }

  /** One k may well supply nine in ten of the checks, so each is asked apart. */
  private static boolean each(Map<Long, List<Check>> groups, Predicate<Check> fits) {
    return groups.values().stream().allMatch(group -> most(group, fits));
  }

  private static double median(List<Check> checks, ToDoubleFunction<Check> value) {
    return checks.stream().mapToDouble(value).sorted().toArray()[checks.size() / 2];
  }

  private static boolean near(double one, double other) {
    return Math.abs(one - other) <= 0.04 * other;
  }

  private static double size(Check check) {
    return chips(Math.abs(check.move));
  }

  private static double chips(long units) {
    return (double) units / Chips.UNITS_PER_CHIP;
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
