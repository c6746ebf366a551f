package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.text.Prose;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Says what a UE did at the checks that it failed. A procedure may override the details. */
public class MisstepSummary<T extends MoveCheck> {
  /** The share of the cases that a detail must fit to be given. */
  private static final double MOST = 0.9;

  private static final int KINDS_SHOWN = 4;

  /** Completes "The UE …", the commonest misstep first. */
  String of(List<T> failures) {
    Map<Misstep, List<T>> groups =
        grouped(failures, check -> Objects.requireNonNull(check.misstep));
    List<String> parts =
        groups.entrySet().stream()
            .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
            .limit(KINDS_SHOWN)
            .map(group -> describe(group.getKey(), group.getValue()))
            .toList();
    return String.join("; ", parts) + (groups.size() > KINDS_SHOWN ? "; and more" : "");
  }

  private String describe(Misstep misstep, List<T> checks) {
    String detail =
        switch (misstep) {
          case WRONG_SIZE -> ": " + sizes(checks);
          case BIAS -> ": " + sizes(checks) + " where it showed";
          case JUMP -> " by " + extent(checks);
          case BETWEEN -> timePattern(checks).map(", "::concat).orElse("");
          case NO_STEP, WRONG_WAY, WRONG_SLOT, UNASKED, CREEP, INTRUSION -> "";
        };
    return misstep.words + detail + " (" + Prose.grouped(checks.size(), "time") + ")";
  }

  private String sizes(List<T> checks) {
    Map<Long, List<T>> groups = grouped(checks, check -> check.nominal);
    String listed =
        groups.values().stream()
            .limit(KINDS_SHOWN)
            .map(group -> extent(group) + due(group.get(0)))
            .collect(Collectors.joining(", "));
    return sizePattern(checks).orElse(listed + (groups.size() > KINDS_SHOWN ? " and so on" : ""));
  }

  /** A simple description that fits most of these wrong sizes, if there is one. */
  protected Optional<String> sizePattern(List<T> checks) {
    Map<Long, List<T>> groups = grouped(checks, check -> check.nominal);
    if (groups.size() <= 2) {
      return Optional.empty();
    }
    double size = median(checks, MisstepSummary::size);
    double ratio = median(checks, c -> size(c) / chips(c.nominal));
    double excess = median(checks, c -> size(c) - chips(c.nominal));
    if (each(groups, c -> near(size(c), size))) {
      return Optional.of(decimal(size) + " chip, whatever was due");
    }
    if (each(groups, c -> Math.abs(size(c) - chips(c.nominal) - excess) < 0.01)) {
      return Optional.of(
          decimal(Math.abs(excess)) + " chip too " + (excess > 0 ? "long" : "short"));
    }
    return each(groups, c -> near(size(c) / chips(c.nominal), ratio))
        ? Optional.of(decimal(ratio) + " times the nominal size")
        : Optional.empty();
  }

  /** Says which step was due, after the size that was seen. */
  protected String due(T check) {
    return " for " + decimal(chips(check.nominal));
  }

  /** Says when these moves between updates came, if they have that in common. */
  protected Optional<String> timePattern(List<T> checks) {
    return Optional.empty();
  }

  private <K> Map<K, List<T>> grouped(List<T> checks, Function<T, K> key) {
    return checks.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.toList()));
  }

  private String extent(List<T> checks) {
    double[] sizes = checks.stream().mapToDouble(MisstepSummary::size).sorted().toArray();
    double least = sizes[0];
    double most = sizes[sizes.length - 1];
    return (near(least, most)
            ? decimal(sizes[sizes.length / 2])
            : decimal(least) + " to " + decimal(most))
        + (most > 1 ? " chips" : " chip");
  }

  protected final boolean most(List<T> checks, Predicate<T> fits) {
    return checks.stream().filter(fits).count() >= MOST * checks.size();
  }

  /** One nominal size may have 90% of the checks, so each size is tested by itself. */
  private boolean each(Map<Long, List<T>> groups, Predicate<T> fits) {
    return groups.values().stream().allMatch(group -> most(group, fits));
  }

  private double median(List<T> checks, ToDoubleFunction<T> value) {
    return checks.stream().mapToDouble(value).sorted().toArray()[checks.size() / 2];
  }

  private static boolean near(double one, double other) {
    return Math.abs(one - other) <= 0.04 * other;
  }

  protected static double size(MoveCheck check) {
    return chips(Math.abs(check.move));
  }

  private static double chips(long units) {
    return (double) units / Chips.UNITS_PER_CHIP;
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
