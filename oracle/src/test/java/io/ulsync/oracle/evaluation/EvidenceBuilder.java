package io.ulsync.oracle.evaluation;

import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.plan;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.evidence.CallFacts;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.Facts.MeasuredBy;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.evidence.SignalFacts;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Builds SS evidence by hand. Unless told otherwise, it is from a flawless recording. */
final class EvidenceBuilder {
  /** k = 2 and M = 1: a step of 0.222 to 0.286 chip follows its command in the next tick. */
  static final SsConfig ONE_SLOT = config(0, 2, 1, 4, 1);

  private final SsPlan plan;
  private final String rows;
  private final Set<Circumstance> circumstances = new HashSet<>();
  private final BitSet faint = new BitSet();
  private final BitSet unconfirmed = new BitSet();
  private final List<SignalFacts.Turn> turns = new ArrayList<>();
  private MeasuredBy measuredBy = MeasuredBy.SIGNAL;
  private Chips resolution = Chips.ZERO;
  private double samplesPerChip = 2.5;
  private double clockSigmaChips;
  private double reflectionPower;
  private long untimedBursts;
  private HeardWords words;
  private HeardWords widerWords;

  /** A free-running recorder, in whose timing a loss of whole sub-frames would show. */
  private double clockErrorPpm = 11;

  private EvidenceBuilder(SsPlan plan, String rows) {
    this.plan = plan;
    this.rows = rows;
  }

  static EvidenceBuilder scripted(SsPlan plan, String rows) {
    return new EvidenceBuilder(plan, rows);
  }

  static EvidenceBuilder scripted(String words, String rows) {
    return scripted(plan(0, words, ONE_SLOT), rows);
  }

  /** A call that ulsync did not drive. */
  static EvidenceBuilder heard(HeardWords words, OptionalInt start, String rows) {
    EvidenceBuilder call = new EvidenceBuilder(words.plan(start), rows);
    call.words = words;
    return call;
  }

  static EvidenceBuilder heard(String words, String rows) {
    return heard(new HeardWords(ONE_SLOT, words), OptionalInt.empty(), rows);
  }

  /**
   * The readings of a UE in {@link #ONE_SLOT} that starts at 20 chips and follows these words.
   *
   * @param jumps such as "5:0.4 9:-1": the chips that are added from each of these ticks on
   */
  static String following(String words, String jumps, double driftPpm) {
    double[] moves = new double[words.length()];
    for (String jump : jumps == null ? new String[0] : jumps.split(" ")) {
      moves[Integer.parseInt(jump.split(":")[0])] = Double.parseDouble(jump.split(":")[1]);
    }
    StringBuilder rows = new StringBuilder("20");
    double advance = 20;
    for (int tick = 1; tick < words.length(); tick++) {
      char word = words.charAt(tick - 1);
      advance += (word == '3' ? 0.25 : word == '0' ? -0.25 : 0) + moves[tick] + driftPpm * 0.0064;
      rows.append(' ').append(Math.round(advance * 1e6) / 1e6);
    }
    return rows.toString();
  }

  static String following(String words) {
    return following(words, null, 0);
  }

  EvidenceBuilder by(MeasuredBy source) {
    measuredBy = source;
    return this;
  }

  /** Takes the names of circumstances, with spaces between them, or null for none. */
  EvidenceBuilder with(String names) {
    Stream.ofNullable(names)
        .flatMap(all -> Stream.of(all.split(" ")))
        .map(Circumstance::valueOf)
        .forEach(circumstances::add);
    return this;
  }

  EvidenceBuilder resolution(String chips) {
    resolution = Chips.parse(chips);
    return this;
  }

  EvidenceBuilder samplesPerChip(double rate) {
    samplesPerChip = rate;
    return this;
  }

  EvidenceBuilder clock(double sigmaChips, double errorPpm) {
    clockSigmaChips = sigmaChips;
    clockErrorPpm = errorPpm;
    return this;
  }

  EvidenceBuilder reflection(double power) {
    reflectionPower = power;
    return this;
  }

  EvidenceBuilder untimed(long bursts) {
    untimedBursts = bursts;
    return this;
  }

  EvidenceBuilder faint(Integer tick) {
    Optional.ofNullable(tick).ifPresent(faint::set);
    return this;
  }

  EvidenceBuilder unconfirmed(Integer tick) {
    Optional.ofNullable(tick).ifPresent(unconfirmed::set);
    return this;
  }

  EvidenceBuilder turned(CodeChannel channel, int quarters) {
    turns.add(new SignalFacts.Turn(channel, quarters));
    return this;
  }

  EvidenceBuilder wider(HeardWords all) {
    widerWords = all;
    return this;
  }

  Evidence.Piece piece() {
    SignalFacts signal =
        measuredBy == MeasuredBy.SIGNAL || measuredBy == MeasuredBy.UPLINK_SIGNAL
            ? new SignalFacts(
                0,
                samplesPerChip,
                clockSigmaChips,
                reflectionPower,
                12,
                untimedBursts,
                faint,
                unconfirmed,
                turns)
            : null;
    CallFacts call =
        words == null || signal == null
            ? null
            : new CallFacts(
                words,
                widerWords,
                words.config().symbols().stream().map(CodeChannel::of).toList(),
                clockErrorPpm);
    return new Evidence.Piece(
        plan,
        Readings.of(Traces.of(plan, rows).build()),
        new Facts(measuredBy, circumstances, resolution, Chips.ZERO, signal, call, null));
  }

  Evidence.Measured build() {
    return new Evidence.Measured(List.of(piece()));
  }

  Evaluation evaluate(String declarations) {
    return Evaluator.evaluate(build(), Traces.declared(declarations));
  }

  /** The judgement with the latency and the recorder's clock declared, so that neither is open. */
  Judgement judgement() {
    return evaluate("latency=1 clock-error=0").judgement();
  }

  ReasonCode code() {
    return judgement().code();
  }
}
