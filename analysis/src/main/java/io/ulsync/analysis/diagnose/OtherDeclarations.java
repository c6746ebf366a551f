package io.ulsync.analysis.diagnose;

import static io.ulsync.oracle.Declaration.ADVANCE_RANGE;
import static io.ulsync.oracle.Declaration.COMBINING;
import static io.ulsync.oracle.Declaration.LATENCY;
import static io.ulsync.oracle.Declaration.REALIGNS;
import static io.ulsync.oracle.Declaration.UNCERTAINTY;
import static io.ulsync.oracle.Declaration.UPDATE_PHASE;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Range;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.choice.Combining;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.choice.UpdatePhase;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.reports.store.Diagnosis.Explanation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds declarations under which no scenario of a run would fail. It offers no waiver: a UE that
 * needs one misses a figure of the text, and the declaration is not what is wrong.
 */
final class OtherDeclarations {
  private static final List<Chips> UNCERTAINTIES =
      Stream.of("0.002", "0.003", "0.006", "0.011", "0.016", "0.021", "0.027")
          .map(Chips::parse)
          .toList();
  private static final List<Integer> LATENCIES =
      IntStream.rangeClosed(0, Latencies.LONGEST).boxed().toList();
  private static final List<UpdatePhase> PHASES = List.of(UpdatePhase.values());
  private static final String ONLY_IF_NOISY =
      ". Raise it only if the readings are that noisy, which `ulsync doctor` measures";

  /** The sample that last ruled a value out comes first, since it will likely rule out the next. */
  private final List<Sample> samples;

  private final Procedure procedure;
  private final Declarations declared;
  private final List<Explanation> found = new ArrayList<>();

  private OtherDeclarations(List<Sample> evidence, Declarations declared) {
    samples = new ArrayList<>(evidence);
    samples.sort(
        Comparator.comparing((Sample sample) -> !sample.failed())
            .thenComparingInt(sample -> sample.plan().ticks()));
    procedure = samples.get(0).plan().procedure();
    this.declared = declared;
  }

  /** The samples are of one procedure. */
  static List<Explanation> thatPass(List<Sample> samples, Declarations declared) {
    OtherDeclarations search = new OtherDeclarations(samples, declared);
    if (search.procedure == Procedure.SS) {
      search.timing();
      search.choices();
    }
    search.first(UNCERTAINTY, UNCERTAINTIES, ONLY_IF_NOISY);
    search.tabTiming();
    // A lab may have declared less room than the text gives. But withdrawing the way of combining
    // would only hide a UE that does not combine as its maker says.
    Declaration.all().stream()
        .filter(key -> !key.equals(COMBINING))
        .forEach(key -> search.first(key, key.text(Declarations.defaults())));
    return search.found;
  }

  private void timing() {
    offer(LATENCY, "", fitting(declared, LATENCY, LATENCIES), "");
    offer(UPDATE_PHASE, "", fitting(declared, UPDATE_PHASE, PHASES), "");
    for (int i = 0; i < PHASES.size() && found.isEmpty(); i++) {
      Declarations rephased = UPDATE_PHASE.declare(declared, PHASES.get(i));
      if (!rephased.equals(declared)) {
        String lead = UPDATE_PHASE.text(rephased) + " and latency ";
        offer(UPDATE_PHASE, lead, fitting(rephased, LATENCY, LATENCIES), "");
      }
    }
  }

  /**
   * A declared timing of the TAB or the FACH message may be wrong. A measured one is the UE's own.
   */
  private void tabTiming() {
    List<FrameDelay> delays =
        IntStream.rangeClosed(1, FrameDelay.LONGEST_FACH).mapToObj(FrameDelay::of).toList();
    firstIfDeclared(Declaration.FACH_DELAY, delays);
    firstIfDeclared(Declaration.TAB_DELAY, delays.subList(0, FrameDelay.LONGEST_TAB));
    firstIfDeclared(Declaration.TAB_PHASE, List.of(TabPhase.values()));
    firstIfDeclared(Declaration.TPC_DELAY, IntStream.rangeClosed(0, 15).boxed().toList());
    firstIfDeclared(Declaration.TAB_REPEATS_TPC, List.of(true));
  }

  private <T> void firstIfDeclared(Declaration<T> key, List<T> values) {
    if (key.isDeclared(declared) && Declaration.probedIn(procedure).contains(key)) {
      first(key, values, "");
    }
  }

  private void choices() {
    if (declared.combining() != Combining.ANY) {
      List<Combining> ways =
          Stream.of(Combining.values()).filter(way -> way != Combining.ANY).toList();
      offer(COMBINING, "", fitting(declared, COMBINING, ways), "");
    }
    first(REALIGNS, List.of(true), "");
    if (found.isEmpty() && !declared.realigns()) {
      Declarations realigning = REALIGNS.declare(declared, true);
      offer(REALIGNS, "realigns and update-phase ", fitting(realigning, UPDATE_PHASE, PHASES), "");
    }
    // An end at the furthest reading would also excuse a few short steps there. So it is offered
    // only if a scenario has shown an end.
    boolean shown =
        samples.stream()
            .anyMatch(one -> one.judgement().passesWith().containsKey(ADVANCE_RANGE.name()));
    if (shown || ADVANCE_RANGE.isDeclared(declared)) {
      declared.advanceRange().ifPresent(range -> first(ADVANCE_RANGE, ends(range), ""));
    }
  }

  /** The range cut to the lowest reading, to the highest, and to both. */
  private List<Optional<Range>> ends(Range range) {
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
    // Both are rounded inwards, to whole eighths.
    long least =
        -Math.floorDiv(error - readings.getMin(), Chips.UNITS_PER_EIGHTH) * Chips.UNITS_PER_EIGHTH;
    long most =
        Math.floorDiv(readings.getMax() + error, Chips.UNITS_PER_EIGHTH) * Chips.UNITS_PER_EIGHTH;
    long low = range.low().units();
    long high = range.high().units();
    return Stream.of(new long[] {least, high}, new long[] {low, most}, new long[] {least, most})
        .filter(ends -> ends[0] < ends[1])
        .map(ends -> Optional.of(Range.ofUnits(ends[0], ends[1])))
        .toList();
  }

  /** Offers the first of these values that passes, unless the declaration has been dealt with. */
  private <T> void first(Declaration<T> key, List<T> values, String caution) {
    if (isOpen(key)) {
      Stream<T> passing = values.stream().filter(value -> passes(key.declare(declared, value)));
      offer(key, "", passing.limit(1).map(key::spell).toList(), caution);
    }
  }

  /** The same for one value that is best known by its text, such as a fraction. */
  private void first(Declaration<?> key, String text) {
    if (isOpen(key) && passes(declared.with(key.name(), text))) {
      offer(key, "", List.of(text), "");
    }
  }

  private boolean isOpen(Declaration<?> key) {
    return found.stream().noneMatch(one -> one.name().equals(key.name()));
  }

  private <T> List<String> fitting(Declarations base, Declaration<T> key, List<T> values) {
    return values.stream()
        .filter(value -> passes(key.declare(base, value)))
        .map(key::spell)
        .toList();
  }

  private void offer(Declaration<?> key, String lead, List<String> values, String caution) {
    if (!values.isEmpty()) {
      String advice =
          key.name() + " " + lead + String.join(" or ", values) + ": check the declaration";
      found.add(new Explanation(procedure, key.name(), "would pass with " + advice + caution));
    }
  }

  /** No sample may fail, and one failure must become a PASS, not only INCONCLUSIVE. */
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
