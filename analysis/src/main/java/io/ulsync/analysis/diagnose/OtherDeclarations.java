package io.ulsync.analysis.diagnose;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.choice.Combining;
import io.ulsync.oracle.choice.UpdatePhase;
import io.ulsync.reports.store.Diagnosis;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds declarations under which no scenario of a run would fail. It offers no waiver: a UE that
 * needs one misses a figure of the text, and the declaration is not what is wrong.
 */
final class OtherDeclarations {
  private static final List<String> UNCERTAINTIES =
      List.of("0.002", "0.003", "0.006", "0.011", "0.016", "0.021", "0.027");
  private static final List<String> LATENCIES =
      IntStream.rangeClosed(0, 14).mapToObj(Integer::toString).toList();

  /** Whichever last refuted a value comes first, since it will likely refute the next. */
  private final List<Sample> samples;

  private final Procedure procedure;
  private final Declarations declared;
  private final List<Diagnosis.Explanation> found = new ArrayList<>();

  private OtherDeclarations(List<Sample> evidence, Declarations declared) {
    samples = new ArrayList<>(evidence);
    samples.sort(
        Comparator.comparing((Sample sample) -> !sample.failed())
            .thenComparingInt(sample -> sample.plan().ticks()));
    procedure = samples.get(0).plan().procedure();
    this.declared = declared;
  }

  /** The samples are of one procedure. */
  static List<Diagnosis.Explanation> thatPass(List<Sample> samples, Declarations declared) {
    OtherDeclarations search = new OtherDeclarations(samples, declared);
    if (search.procedure == Procedure.SS) {
      search.timing();
      search.choices();
    }
    search.first("uncertainty", UNCERTAINTIES);
    if (search.procedure == Procedure.USTS) {
      search.first("fach-tolerance", List.of("1/8"));
    }
    // A lab may have declared less room than the text gives.
    Declarations.defaults().asMap().forEach((name, value) -> search.first(name, List.of(value)));
    return search.found;
  }

  private void timing() {
    List<String> phases = spellings(UpdatePhase.values());
    offer("latency", fitting(declared, "latency", LATENCIES), "");
    offer("update-phase", fitting(declared, "update-phase", phases), "");
    for (int i = 0; i < phases.size() && found.isEmpty(); i++) {
      Declarations rephased = declared.with("update-phase", phases.get(i));
      if (!rephased.equals(declared)) {
        offer(
            "update-phase",
            fitting(rephased, "latency", LATENCIES),
            phases.get(i) + " and latency ");
      }
    }
  }

  private void choices() {
    // Withdrawing the declaration would only hide a UE that does not combine as its maker says.
    if (declared.combining() != Combining.ANY) {
      List<String> ways = spellings(Combining.values());
      offer("combining", fitting(declared, "combining", ways.subList(1, ways.size())), "");
    }
    first("new-allocation", List.of("realigns"));
    if (found.isEmpty() && !declared.realigns()) {
      offer(
          "new-allocation",
          fitting(
              declared.with("new-allocation", "realigns"),
              "update-phase",
              spellings(UpdatePhase.values())),
          "realigns and update-phase ");
    }
    // An end at the furthest reading would also excuse a few short steps there, so one must have
    // shown.
    boolean shown =
        declared.source("advance-range") == Declarations.Source.DECLARED
            || samples.stream()
                .anyMatch(sample -> sample.judgement().passesWith().containsKey("advance-range"));
    declared
        .advanceRange()
        .filter(range -> shown)
        .ifPresent(range -> first("advance-range", ends(range.low(), range.high())));
  }

  /** The range cut to the lowest reading, to the highest, and to both. */
  private List<String> ends(Chips low, Chips high) {
    LongSummaryStatistics readings = new LongSummaryStatistics();
    for (Sample sample : samples) {
      for (int tick = 0; tick < sample.trace().to(); tick++) {
        for (long reading : sample.trace().row(tick)) {
          if (reading != Trace.MISSING) {
            readings.accept(reading);
          }
        }
      }
    }
    long error = declared.uncertainty().units();
    String least = eighths(readings.getMin() - error, RoundingMode.CEILING);
    String most = eighths(readings.getMax() + error, RoundingMode.FLOOR);
    return Stream.of(List.of(least, high.exact()), List.of(low.exact(), most), List.of(least, most))
        .filter(ends -> Chips.parse(ends.get(0)).compareTo(Chips.parse(ends.get(1))) < 0)
        .map(ends -> String.join("..", ends))
        .toList();
  }

  private static String eighths(long units, RoundingMode inwards) {
    long rounded =
        inwards == RoundingMode.FLOOR
            ? Math.floorDiv(units, Chips.UNITS_PER_EIGHTH)
            : -Math.floorDiv(-units, Chips.UNITS_PER_EIGHTH);
    return new Chips(rounded * Chips.UNITS_PER_EIGHTH).exact();
  }

  private static List<String> spellings(Enum<?>[] choices) {
    return Stream.of(choices)
        .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .toList();
  }

  /** Offers the first of these values that passes, unless the name has been dealt with. */
  private void first(String name, List<String> values) {
    boolean withdrawal = name.equals("combining");
    if (!withdrawal && found.stream().noneMatch(one -> one.name().equals(name))) {
      offer(
          name,
          values.stream().filter(value -> passes(declared.with(name, value))).limit(1).toList(),
          "");
    }
  }

  private List<String> fitting(Declarations base, String name, List<String> values) {
    return values.stream().filter(value -> passes(base.with(name, value))).toList();
  }

  private void offer(String name, List<String> values, String lead) {
    if (!values.isEmpty()) {
      String text = name + " " + lead + String.join(" or ", values);
      String caution =
          name.equals("uncertainty")
              ? ". Raise it only if the readings are that noisy, which `ulsync doctor` measures"
              : "";
      found.add(
          new Diagnosis.Explanation(
              procedure, name, "would pass with " + text + ": check the declaration" + caution));
    }
  }

  /** Values that only blunt the test, so that no failure becomes a PASS, explain nothing. */
  private boolean passes(Declarations other) {
    if (other.equals(declared) || !declared.waivers().containsAll(other.waivers())) {
      return false;
    }
    boolean mended = false;
    for (int i = 0; i < samples.size(); i++) {
      Sample sample = samples.get(i);
      Verdict verdict = sample.plan().judge(sample.trace(), sample.under(other)).verdict();
      if (verdict == Verdict.FAIL) {
        samples.add(0, samples.remove(i));
        return false;
      }
      mended |= sample.failed() && verdict == Verdict.PASS;
    }
    return mended;
  }
}
