package io.ulsync.radio.tdscdma.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.radio.Tape;
import io.ulsync.radio.TestCall;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.dsp.TransmitBurst;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.signal.Spreading;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class TraceMakerTest {
  private static final String COMMANDS = "uuudnddnuudd";
  private static final TestCall CALL = TestCall.plain(COMMANDS);
  private static final SsPlan PLAN = CALL.plan();
  private static final Transmitter CELL = Transmitter.of(37);
  private static final Transmitter CALL_UP =
      new Transmitter(37, new Midamble(2, 8), new Midamble(1, 8), false, false, true, 1);
  private static final Declarations DEFAULTS = Declarations.defaults();
  private static final Tape GOOD = CALL.record(cable(30), CALL.both(CELL, -6, CALL.obeyed(20)));
  private static final Tape ALONE = CALL.record(cable(30), CELL.uplink(PLAN, CALL.obeyed(20)));

  private static Cable cable(double ecN0) {
    return new Cable(Slots.FRAMING, 2.56e6, SampleType.INT16).noise(ecN0, 1);
  }

  /** The details are the figures and places that the reason has to name. */
  private static void expect(Judgement judged, ReasonCode code, String... details) {
    assertThat(judged.code()).as(judged.reason()).isEqualTo(code);
    Arrays.stream(details).forEach(detail -> assertThat(judged.reason()).contains(detail));
  }

  private static Judgement judge(SignalEvidence heard) {
    return Evaluator.evaluate(heard.evidence(), DEFAULTS.with("clock-error", "0")).judgement();
  }

  @Test
  void theAdvancesAreAbsoluteAndWithinTheMeasuredBound() {
    Trace truth = CALL.obeyed(41.3);
    Tape tape = CALL.record(cable(25).clock(-28, 55e3), CALL.both(CALL_UP, -6, truth));
    SignalEvidence found = tape.recover(PLAN, null);
    Evidence.Piece piece = ((Evidence.Measured) found.evidence()).pieces().get(0);
    double bound = piece.facts().noise().rounded(6).doubleValue();
    double cramerRao = 0.032 / Math.pow(10, 25 / 20.0);
    assertThat(TestCall.worstError(piece.readings().trace(PLAN), truth)).isLessThan(bound);
    assertThat(bound).isBetween(5 * cramerRao, 11 * cramerRao);
    expect(judge(found), ReasonCode.CONFORMS);
  }

  @Test
  void aUeThatObeysAnotherSymbolIsNotBlamed() {
    TestCall sent = TestCall.plain("uuudndunuudd");
    expect(
        sent.record(cable(30), sent.both(CELL, -6, sent.obeyed(20))).judge(PLAN),
        ReasonCode.WRONG_WORDS,
        "tick 6",
        "TS4 code 6 carries 11",
        "the plan has 00");
  }

  @Test
  void aWrongCodeOrFrameNumberIsTheBenchsError() {
    TestCall otherCode =
        TestCall.of(
            0,
            1,
            List.of(1),
            new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(3)),
            COMMANDS);
    expect(
        otherCode.record(cable(30), otherCode.both(CELL, -6, otherCode.obeyed(20))).judge(PLAN),
        ReasonCode.WRONG_WORDS,
        "code 6 is not sent");
    TestCall later =
        TestCall.of(2, 1, List.of(1), TestCall.spread(4, Modulation.QPSK, 1), COMMANDS);
    expect(
        later.record(cable(30), later.both(CELL, -6, later.obeyed(20))).judge(PLAN),
        ReasonCode.WRONG_SFN,
        "SFN' mod 4 is 2");
  }

  @Test
  void aCodeThatIsNotSentIsMissedAlsoInNoise() {
    // Silence on one of four codes is, word by word, within the noise of a weak channel.
    TestCall four = TestCall.of(0, 1, List.of(1), TestCall.spread(4, Modulation.QPSK, 4), COMMANDS);
    TestCall three =
        TestCall.of(0, 1, List.of(1), TestCall.spread(4, Modulation.QPSK, 3), COMMANDS);
    Tape tape = three.record(cable(25), three.both(CELL, -15, three.obeyed(20)));
    expect(tape.judge(four.plan()), ReasonCode.WRONG_WORDS, "code 5 is not sent");
  }

  /** Turns the data of TS4, and leaves its midamble. */
  private static TransmitSignal turned(TransmitSignal downlink, int quarters) {
    return tick ->
        downlink.at(tick).stream()
            .map(
                sent -> {
                  if (sent.startChips() != Slots.start(4)) {
                    return sent;
                  }
                  Iq chips = sent.chips().times(Spreading.quarterTurns(quarters));
                  chips.put(
                      Slots.DATA_FIELD_CHIPS,
                      sent.chips(),
                      Slots.DATA_FIELD_CHIPS,
                      Slots.MIDAMBLE_CHIPS);
                  return new TransmitBurst(sent.startChips(), chips);
                })
            .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aConstantTurnOnACodeChangesNoVerdict(int quarters) {
    TransmitSignal downlink = turned(CELL.downlink(PLAN), quarters);
    SignalEvidence good =
        CALL.record(cable(30), downlink.and(CELL.uplink(PLAN, CALL.obeyed(20))))
            .recover(PLAN, null);
    expect(judge(good), ReasonCode.CONFORMS);
    assertThat(good.notes()).anyMatch(note -> note.contains(90 * quarters + " degrees"));
    expect(
        CALL.record(cable(30), downlink.and(CELL.uplink(PLAN, CALL.obeyed(20, -0.125))))
            .judge(PLAN),
        ReasonCode.VIOLATION);
  }

  @Test
  void aCodeThatNeverChangesCannotShowItsTurn() {
    // Sent as 'up' throughout, which looks like a turned 'do nothing'.
    TestCall idle = TestCall.plain("nnnnnnnn");
    Trace.Builder climbing = Trace.builder(idle.plan(), 0, idle.plan().ticks());
    IntStream.range(0, idle.plan().ticks())
        .forEach(tick -> climbing.set(tick, 0, (160L + tick) * Chips.UNITS_PER_EIGHTH));
    TransmitSignal programme =
        turned(CELL.downlink(idle.plan()), 3).and(CELL.uplink(idle.plan(), climbing.build()));
    expect(idle.record(cable(30), programme).judge(idle.plan()), ReasonCode.CODE_TURNED);
  }

  @Test
  void twoAlignmentsAreNeverGuessedBetween() {
    TestCall idle = TestCall.plain("nnnnnn");
    Tape tape =
        Tape.of(
            cable(30)
                .record(idle.both(CALL_UP, -6, idle.obeyed(20)), -5.2, idle.plan().ticks() + 2));
    expect(tape.judge(idle.plan()), ReasonCode.START_AMBIGUOUS);
    expect(judge(tape.recover(idle.plan(), 5L)), ReasonCode.CONFORMS);
  }

  @Test
  void damageIsNamed() {
    expect(
        GOOD.without(GOOD.at(8.5), 1, false).judge(PLAN),
        ReasonCode.RECORDING_BROKEN,
        "samples are lost");
    expect(
        GOOD.without(GOOD.at(8.5), 4000, false).judge(PLAN),
        ReasonCode.RECORDING_BROKEN,
        "samples are lost");
    expect(
        GOOD.without(GOOD.at(8.5), 4000, true).judge(PLAN),
        ReasonCode.RECORDING_BROKEN,
        "marks lost samples");
    expect(
        GOOD.without(GOOD.at(10), GOOD.at(99), false).judge(PLAN),
        ReasonCode.RECORDING_CUT_SHORT,
        "recording ends");
    expect(
        GOOD.without(0, GOOD.at(6), false).judge(PLAN),
        ReasonCode.RECORDING_CUT_SHORT,
        "begins in mid-call");
    expect(
        GOOD.labelled(3.2e6).judge(PLAN), ReasonCode.NO_CELL, "sample rate is wrong", "about 2.56");
    expect(
        GOOD.labelled(2.564e6).judge(PLAN),
        ReasonCode.NO_CELL,
        "sample rate is wrong",
        "about 2.56");
    expect(
        CALL.record(cable(10), CALL.both(CELL, 0, CALL.obeyed(20))).judge(PLAN),
        ReasonCode.TOO_COARSE_FOR_STEP,
        "Ec/N0 is 10 dB");
    expect(
        CALL.record(cable(30).clipped(0.2), CALL.both(CELL, -6, CALL.obeyed(20))).judge(PLAN),
        ReasonCode.TOO_COARSE_FOR_STEP,
        "clipped");
    expect(CALL.record(cable(30), tick -> List.of()).judge(PLAN), ReasonCode.NO_CELL, "No bursts");
  }

  @Test
  void aLossOutsideTheTestDoesNoHarm() {
    Tape tape =
        Tape.of(cable(30).record(CALL.both(CELL, -6, CALL.obeyed(20)), -9, PLAN.ticks() + 9));
    expect(
        tape.without(tape.at(PLAN.ticks() + 13), 3, false)
            .without(tape.at(4.5), 777, false)
            .judge(PLAN),
        ReasonCode.CONFORMS);
  }

  @Test
  void aRecordingOfJustTheTestIsEnough() {
    expect(
        Tape.of(cable(30).record(CALL.both(CELL, -6, CALL.obeyed(20)), 0, PLAN.ticks()))
            .judge(PLAN),
        ReasonCode.CONFORMS);
  }

  @Test
  void aBurstInASlotThatWasNotGivenFails() {
    Trace.Builder intruding = Trace.builder(PLAN, 0, PLAN.ticks()).add(CALL.obeyed(20));
    intruding.set(5, 1, Chips.whole(20).units());
    expect(
        CALL.record(cable(30), CALL.both(CELL, -6, intruding.build())).judge(PLAN),
        ReasonCode.VIOLATION,
        "TS2",
        "not allocated");
  }

  @Test
  void aJumpOfOneMidambleShiftIsAMove() {
    Trace.Builder jumping = Trace.builder(PLAN, 0, PLAN.ticks());
    Trace steady = CALL.obeyed(20);
    IntStream.range(0, PLAN.ticks())
        .forEach(
            tick ->
                jumping.set(
                    tick, 0, steady.reading(tick, 0) + Chips.whole(tick < 8 ? 0 : 16).units()));
    expect(
        CALL.record(cable(30), CALL.both(CELL, -6, jumping.build())).judge(PLAN),
        ReasonCode.VIOLATION,
        "tick 8",
        "moved +1");
  }

  @Test
  void theUplinkAloneNeedsSilenceOrTheFirstTick() {
    expect(ALONE.judge(PLAN), ReasonCode.CONFORMS);
    Tape triggered = ALONE.without(0, ALONE.at(2.55), false);
    expect(triggered.judge(PLAN), ReasonCode.START_UNKNOWN);
    expect(judge(triggered.recover(PLAN, 0L)), ReasonCode.CONFORMS);
  }

  @Test
  void aClockErrorWidensWhatIsPermitted() {
    Tape drifting = CALL.record(cable(35).clock(2, 0), CELL.uplink(PLAN, CALL.obeyed(20)));
    expect(drifting.judge(PLAN, DEFAULTS.with("clock-error", "2")), ReasonCode.CONFORMS);
    expect(
        drifting.judge(PLAN, DEFAULTS.with("clock-error", "20")), ReasonCode.CLOCK_ERROR_TOO_LARGE);
    expect(drifting.judge(PLAN), ReasonCode.CLOCK_DRIFT);
  }

  @Test
  void withTheUplinkAloneALostSampleIsNoFailButAWrongStepIs() {
    expect(ALONE.without(ALONE.at(8.1), 1, false).judge(PLAN), ReasonCode.SAMPLES_LOST);
    expect(
        CALL.record(cable(30), CELL.uplink(PLAN, CALL.obeyed(20, 0.25))).judge(PLAN),
        ReasonCode.VIOLATION);
  }
}
