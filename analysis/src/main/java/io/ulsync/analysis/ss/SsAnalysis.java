package io.ulsync.analysis.ss;

import static io.ulsync.analysis.ss.SsInterface.SS;

import io.ulsync.analysis.Printer;
import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.diagnose.checks.FailurePattern;
import io.ulsync.analysis.diagnose.checks.ReplayedMove;
import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.diagnose.checks.StepHistory;
import io.ulsync.analysis.doctor.checks.Breach;
import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.analysis.doctor.checks.Conversation;
import io.ulsync.analysis.doctor.checks.Fixture;
import io.ulsync.analysis.doctor.checks.InterfaceCheck;
import io.ulsync.analysis.doctor.checks.InterfaceCheck.Stage;
import io.ulsync.analysis.doctor.checks.RunChecks;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The analysis of Synchronisation Shift. */
public final class SsAnalysis implements ProcedureAnalysis {

  @Override
  public void explain(Plan plan, int from, int to, Printer out) {
    AssociationTable.print((SsPlan) plan, from, to, out);
  }

  @Override
  public Optional<FailurePattern> failurePattern(List<Sample> samples, Declarations declarations) {
    return FailurePattern.ofMoves(
        FailurePattern.collect(
            samples, (index, sample) -> SsChecks.of(index, sample, sample.under(declarations))),
        samples.stream().anyMatch(Sample::recorded) ? SsAttributes.inMidCall() : SsAttributes.all(),
        new SsMisstepSummary());
  }

  /**
   * A UE may skip a step within two steps of the deviation limit. Those are its own steps, so a
   * fault that makes them longer than k says also makes it skip earlier. The oracle knows only k,
   * and may call such a skip a violation. Any other skip that is a violation must be replayed.
   */
  @Override
  public boolean isFreeChoice(ReplayedMove move) {
    long noise = ReplayedMove.noise(move.declarations());
    long limit = move.declarations().maxDeviation().units();
    if (Math.abs(move.seen()) > noise) {
      return false;
    }
    long longestUnitStep = move.declarations().stepTolerance().high().units();
    int k = ((SsPlan) move.sample().plan()).configAt(move.tick()).k();
    long replayed = Math.abs(move.replayed());
    // A move beyond the limit itself is a jump, and no step.
    boolean longer = replayed > k * longestUnitStep + noise && replayed <= limit;
    int ownK = longer ? Math.min(SsConfig.MAX_K_AND_M, StepHistory.eighths(replayed)) : k;
    LongSummaryStatistics slots =
        Arrays.stream(move.sample().trace().row(move.tick() - 1))
            .filter(reading -> reading != Trace.MISSING)
            .summaryStatistics();
    double mean = slots.getAverage();
    double deviation = Math.max((double) slots.getMax() - mean, mean - (double) slots.getMin());
    return deviation > (double) (limit - 2 * longestUnitStep * Math.max(k, ownK) - noise)
        && (longer
            || move.sample().judgement().findings().stream()
                .noneMatch(finding -> finding.tick() == move.tick()));
  }

  @Override
  public boolean hasLatency() {
    return true;
  }

  @Override
  public Plan shortProbe() {
    return probe(script -> script.shuffle(24));
  }

  @Override
  public Optional<Plan> noiseProbe() {
    return Optional.of(probe(script -> script.command(List.of(Map.of()), 200)));
  }

  private static Plan probe(Consumer<SsScript> commands) {
    SsScript script = new SsScript();
    script.uplink(List.of(List.of(1)));
    script.downlink(
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))));
    script.stepSize(4);
    script.period(1);
    commands.accept(script);
    return script.build().orElseThrow();
  }

  @Override
  public Fixture fixture() {
    return SS;
  }

  @Override
  public List<InterfaceCheck> interfaceChecks(Capabilities can) {
    int ticks = StorageChecks.ticks(can);
    List<InterfaceCheck> checks = new ArrayList<>();
    checks.add(InterfaceCheck.routine("%TCAP", SsAnalysis::takesLongestLine));
    checks.add(InterfaceCheck.routine("%TGET", SsAnalysis::leavesOtherSlotsEmpty));
    checks.add(
        new InterfaceCheck(
            "%TRUN", Stage.CUT_SHORT, device -> RunChecks.longRun(device, SS, ticks)));
    checks.addAll(SsRangeChecks.of(can));
    checks.addAll(SymbolChecks.of(can));
    checks.addAll(StorageChecks.all());
    return checks;
  }

  private static void takesLongestLine(Conversation device) throws Breach, IOException {
    int digits = device.console().longestSent() - SsInterface.symbols(0, 1, "").length();
    String line = SsInterface.symbols(0, 1, "1".repeat(Math.max(1, digits)));
    device.load(SS, 0, SS.call());
    device.setUp(line, Clause.LINE, Severity.FIX_IF_IN_SUITE);
    device.run(1);
  }

  private static void leavesOtherSlotsEmpty(Conversation device) throws Breach, IOException {
    device.load(SS, 0, SS.call());
    Conversation.Row row = device.run(1).get(0);
    // A reading in only some of them comes from the UE's layer 1, which is for a run to judge.
    SsInterface.SILENT_SLOT.require(
        row.numbers().subList(2, 7).contains(Trace.MISSING),
        Severity.FIX,
        "With only TS1 in the uplink, a row is " + Prose.quote(row.text()) + ".");
  }

  @Override
  public Map<String, Long> demands(Plan plan) {
    Map<String, Long> demands = new HashMap<>();
    for (SsConfig config : ((SsPlan) plan).configs()) {
      for (DownlinkSlot slot : config.downlink()) {
        demands.put(slot.sf() + " " + slot.modulation() + " " + slot.ss(), 0L);
      }
      List<Integer> downlink = config.downlink().stream().map(DownlinkSlot::ts).toList();
      List<Integer> uplink = config.uplink().stream().flatMap(List::stream).toList();
      demands.merge("downlink sharing", repeats(downlink), Math::max);
      demands.merge("uplink sharing", repeats(uplink), Math::max);
    }
    return demands;
  }

  private static long repeats(List<Integer> slots) {
    return slots.size() - slots.stream().distinct().count();
  }
}
