package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.call.PhaseAmbiguity;
import io.ulsync.oracle.call.WordCounts;
import io.ulsync.oracle.evidence.CallFacts;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.SignalFacts;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The causes, other than the UE, that can make SS readings break a rule. Each is tried only where
 * the facts leave it open. The first that explains the failure gives the verdict and its reason.
 */
final class OtherCauses {
  private static final List<Function<SsFailure, Optional<Judgement>>> IN_ORDER =
      List.of(
          OtherCauses::userDataTakenForSs,
          OtherCauses::moreSsSymbols,
          failure ->
              given(failure, Circumstance.SCRAMBLING_REVERSED, ReasonCode.SCRAMBLING_REVERSED),
          failure ->
              withoutDownlink(failure, Circumstance.BURSTS_MISSING, ReasonCode.BURSTS_MISSING),
          OtherCauses::unprovenCommands,
          OtherCauses::phaseAmbiguity,
          OtherCauses::noisyClock,
          OtherCauses::reflection,
          OtherCauses::turnedCode,
          ClockDriftCheck::explain,
          SampleLossCheck::explain,
          SubframeLossCheck::explain,
          failure ->
              withoutDownlink(failure, Circumstance.SET_UP_UNPROVEN, ReasonCode.SET_UP_UNPROVEN),
          OtherCauses::unmeasuredLatency);

  /**
   * The receiver may miss a jump of the downlink's timing of up to this many standard deviations.
   */
  private static final double HIDDEN_SIGMAS = 8;

  /** Measured: a reflection of amplitude a shifts a burst's timing by up to 0.45 a chips. */
  private static final double BIAS_CHIPS = 0.45;

  /** Tuned: the shift, in chips, by a reflection that is too close to the burst to be seen. */
  private static final double LEAST_BIAS_CHIPS = 0.02;

  private OtherCauses() {}

  static Optional<Judgement> first(SsFailure failure) {
    return IN_ORDER.stream().flatMap(cause -> cause.apply(failure).stream()).findFirst();
  }

  static Optional<Judgement> when(boolean explains, ReasonCode code, Object... details) {
    return explains ? Optional.of(Judgement.of(code, details)) : Optional.empty();
  }

  private static Optional<Judgement> given(
      SsFailure failure, Circumstance circumstance, ReasonCode code) {
    return when(failure.facts().has(circumstance), code);
  }

  private static Optional<Judgement> withoutDownlink(
      SsFailure failure, Circumstance circumstance, ReasonCode code) {
    return given(failure, circumstance, code)
        .filter(cause -> failure.facts().measuredBy() == Facts.MeasuredBy.UPLINK_SIGNAL);
  }

  /** The scenario may have SS symbols on a channel that carries none. */
  private static Optional<Judgement> userDataTakenForSs(SsFailure failure) {
    List<CodeChannel> data =
        failure.wholeCall().counts().entrySet().stream()
            .filter(each -> each.getValue().likeData())
            .map(Map.Entry::getKey)
            .toList();
    return Optional.ofNullable(failure.facts().call())
        .flatMap(
            call ->
                when(
                    !data.isEmpty(),
                    ReasonCode.SS_LIKE_DATA,
                    CodeChannel.describe(data),
                    CodeChannel.describe(call.channels())));
  }

  /** The scenario may have left out channels that carry SS. */
  private static Optional<Judgement> moreSsSymbols(SsFailure failure) {
    CallFacts call = failure.facts().call();
    HeardWords wider = call == null ? null : call.widerWords();
    if (call == null || wider == null) {
      return Optional.empty();
    }
    Map<CodeChannel, WordCounts> counts = failure.wholeCall().widerCounts();
    return when(
        failure.fits(failure.call().hearing(wider.turned(new PhaseAmbiguity(counts).likeliest()))),
        ReasonCode.MORE_SS_SYMBOLS,
        wider.config().symbols().size(),
        CodeChannel.describe(counts.keySet()),
        CodeChannel.describe(call.channels()));
  }

  /** Each violation may follow a command, or a tick, that the recording does not prove. */
  private static Optional<Judgement> unprovenCommands(SsFailure failure) {
    SignalFacts signal = failure.facts().signal();
    if (signal == null) {
      return Optional.empty();
    }
    List<Optional<ReasonCode>> doubts =
        failure.judgement().findings().stream()
            .map(finding -> doubt(failure, signal, finding))
            .toList();
    return doubts.stream().allMatch(Optional::isPresent)
        ? doubts.get(0).map(Judgement::of)
        : Optional.empty();
  }

  private static Optional<ReasonCode> doubt(
      SsFailure failure, SignalFacts signal, Finding finding) {
    if (follows(failure, finding, signal.faintTicks())) {
      return Optional.of(ReasonCode.COMMANDS_TOO_FAINT);
    }
    if (follows(failure, finding, signal.unconfirmedTicks())) {
      return Optional.of(ReasonCode.CLOCK_UNCONFIRMED);
    }
    boolean early = !failure.isLocal(finding) || finding.tick() <= failure.memory() / 2;
    return Optional.of(ReasonCode.EARLIER_COMMANDS)
        .filter(code -> early && failure.facts().has(Circumstance.CALL_WAS_UP));
  }

  /** Whether any of these ticks can bear on the finding. */
  private static boolean follows(SsFailure failure, Finding finding, BitSet ticks) {
    if (!failure.isLocal(finding)) {
      return !ticks.isEmpty();
    }
    int latest = ticks.previousSetBit(finding.tick());
    return latest >= 0 && finding.tick() - latest <= failure.memory();
  }

  /** The UE may pass with another possible phase of a code. */
  private static Optional<Judgement> phaseAmbiguity(SsFailure failure) {
    return Optional.ofNullable(failure.facts().call())
        .flatMap(
            call ->
                failure
                    .wholeCall()
                    .phases()
                    .search(
                        turns -> failure.fits(failure.call().hearing(call.words().turned(turns)))))
        .map(
            excuse ->
                Judgement.of(
                    ReasonCode.PHASE_AMBIGUOUS,
                    WordCaveats.names(excuse.channels()),
                    excuse.proven() ? "would" : "may"));
  }

  /** The largest jump of the recorder's timing that the downlink may not show. */
  static double hiddenJumpChips(SignalFacts signal) {
    return HIDDEN_SIGMAS * signal.clockSigmaChips();
  }

  /**
   * A lost sample may hide in the downlink's noise. Half the jump, as uncertainty, allows for it.
   */
  private static Optional<Judgement> noisyClock(SsFailure failure) {
    SignalFacts signal = failure.facts().signal();
    if (signal == null || hiddenJumpChips(signal) <= 1 / signal.samplesPerChip()) {
      return Optional.empty();
    }
    Declarations wider =
        Facts.widen(
            failure.declarations(), Chips.of(BigDecimal.valueOf(hiddenJumpChips(signal) / 2)));
    return when(failure.fits(failure.plan(), failure.trace(), wider), ReasonCode.CLOCK_TOO_NOISY);
  }

  /** A reflection shifts all the readings alike, which matters at an end of the advance. */
  private static Optional<Judgement> reflection(SsFailure failure) {
    SignalFacts signal = failure.facts().signal();
    if (signal == null || !failure.facts().measuredBy().hasOrigin()) {
      return Optional.empty();
    }
    double bias = Math.max(LEAST_BIAS_CHIPS, BIAS_CHIPS * Math.sqrt(signal.reflectionPower()));
    return when(
        DoubleStream.of(-bias, bias)
            .mapToObj(shift -> failure.corrected(failure.trace(), (tick, column) -> shift))
            .anyMatch(shifted -> failure.fits(failure.plan(), shifted, failure.declarations())),
        ReasonCode.REFLECTION);
  }

  /** A code that seems turned may instead have carried other commands, which the UE obeyed. */
  private static Optional<Judgement> turnedCode(SsFailure failure) {
    SignalFacts signal = failure.facts().signal();
    if (signal == null || signal.turns().isEmpty()) {
      return Optional.empty();
    }
    SsPlan plan = failure.plan();
    List<Transmission> received = new ArrayList<>();
    boolean differs = false;
    for (int i = 0; i < plan.configs().size(); i++) {
      SsConfig config = plan.configs().get(i);
      int end = i + 1 < plan.configs().size() ? plan.configs().get(i + 1).tick() : plan.ticks();
      for (DownlinkSlot slot : config.downlink()) {
        for (int code : slot.codes()) {
          int[] planned = plannedWords(plan, slot, code, config.tick(), end);
          int[] words = asReceived(planned, CodeChannel.of(slot, code), signal.turns());
          differs |= !Arrays.equals(words, planned);
          String digits =
              Arrays.stream(words).mapToObj(Integer::toString).collect(Collectors.joining());
          received.add(
              new Transmission(slot.ts(), code, config.tick(), end - config.tick(), digits));
        }
      }
    }
    SsPlan other =
        new SsPlan(plan.start(), plan.ticks(), plan.configs(), received, List.of(), null);
    return when(
        differs && failure.fits(other, failure.trace(), failure.declarations()),
        ReasonCode.CODE_TURNED);
  }

  private static int[] plannedWords(SsPlan plan, DownlinkSlot slot, int code, int from, int to) {
    Air air = new Air(plan);
    return IntStream.range(from * slot.width(), to * slot.width())
        .map(at -> air.word(slot, code, at % slot.width(), at / slot.width()))
        .toArray();
  }

  /** A reserved word among the turned ones shows that the multiplier differs, not the commands. */
  private static int[] asReceived(
      int[] planned, CodeChannel channel, List<SignalFacts.Turn> turns) {
    int quarters =
        turns.stream()
            .filter(turn -> turn.channel().sameCode(channel))
            .mapToInt(SignalFacts.Turn::quarters)
            .sum();
    int[] turned = Arrays.stream(planned).map(word -> channel.turned(word, -quarters)).toArray();
    return Arrays.stream(turned).allMatch(word -> channel.modulation().command(word).isPresent())
        ? turned
        : planned;
  }

  /** A probe that the link has spoiled must not fail the UE. */
  private static Optional<Judgement> unmeasuredLatency(SsFailure failure) {
    return Optional.ofNullable(failure.judgement().passesWith().get(Declaration.LATENCY.name()))
        .flatMap(
            slots ->
                when(
                    failure.facts().has(Circumstance.LATENCY_PROBE_FAILED),
                    ReasonCode.LATENCY_UNMEASURED,
                    slots));
  }
}
