package io.ulsync.radio.tdscdma.call;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallWords;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.radio.Tape;
import io.ulsync.radio.TestCall;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.SignalEvidence;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calls with M = 1 and k = 2, recorded from mid-call to mid-call unless a test says otherwise. */
@Tag("slow")
class CallReaderTest {
  private static final String MIXED = "uudnduunnddudunuuddnudduunduudnnuddundud";
  private static final double STEP = 0.25;

  /** QPSK's words, each a quarter turn on from the last: +1, +j, −1, −j. */
  private static final List<Integer> ROUND = List.of(0b01, 0b00, 0b10, 0b11);

  private static final SsConfig CONFIG = config(List.of(1), slot(4, 0, 1));
  private static final Transmitter CELL = Transmitter.of(40);

  private static DownlinkSlot slot(int ts, int nss, Integer... codes) {
    return new DownlinkSlot(
        ts, 16, Modulation.QPSK, SsSymbols.ONE, nss, codes.length, List.of(codes));
  }

  private static SsConfig config(List<Integer> uplink, DownlinkSlot... downlink) {
    return new SsConfig(0, 2, 1, List.of(downlink), List.of(uplink));
  }

  private static SsPlan scenario(SsConfig config, Integer start) {
    return new SsPlan(
        start == null ? 0 : start,
        1,
        List.of(config),
        List.of(),
        List.of(),
        null,
        null,
        new RecordedCall(start != null, 0));
  }

  /** The commands on the one symbol of {@link #CONFIG}, as they look with the code turned. */
  private static SsPlan sent(String commands, int quarters) {
    CallWords words = new CallWords(CONFIG);
    for (int tick = 0; tick < commands.length(); tick++) {
      words.set(tick, 0, ROUND.get(("ndru".indexOf(commands.charAt(tick)) + quarters) % 4));
    }
    return words.heard().plan(OptionalInt.of(0));
  }

  /** A UE that takes these for the commands, and steps in the next sub-frame. */
  private static Trace advances(SsPlan plan, String obeyed, double step) {
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    double advance = 30;
    for (int tick = 0; tick < plan.ticks(); tick++) {
      trace.set(tick, 0, Math.round(advance * Chips.UNITS_PER_CHIP));
      advance += obeyed.charAt(tick) == 'u' ? step : obeyed.charAt(tick) == 'd' ? -step : 0;
    }
    return trace.build();
  }

  private static TransmitSignal call(String commands, int quarters, String obeyed, double step) {
    SsPlan plan = sent(commands, quarters);
    return CELL.downlink(plan).and(CELL.uplink(plan, advances(plan, obeyed, step)));
  }

  private static TransmitSignal good(String commands) {
    return call(commands, 0, commands, STEP);
  }

  private static Tape record(TransmitSignal programme, double from, double to) {
    return Tape.of(
        new Cable(Slots.FRAMING, 2e6, SampleType.INT16).noise(28, 7).record(programme, from, to));
  }

  private static Tape midCall(TransmitSignal programme) {
    // Each end cuts an uplink burst's midamble.
    return record(programme, 1.25, MIXED.length() - 1.75);
  }

  private static SignalEvidence read(Tape tape, SsPlan scenario, Long firstTick) {
    try (Reception reception = tape.receive(ReceiverSettings.NONE.withPlan(scenario))) {
      return CallReader.read(reception, scenario, firstTick);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SignalEvidence read(Tape tape) {
    return read(tape, scenario(CONFIG, null), null);
  }

  private static Judgement judge(SignalEvidence heard) {
    return Evaluator.evaluate(heard.evidence(), Declarations.defaults()).judgement();
  }

  private static SsPlan judgedPlan(SignalEvidence heard) {
    return (SsPlan)
        Evaluator.evaluate(heard.evidence(), Declarations.defaults()).shown().orElseThrow().plan();
  }

  private static void assertReason(SignalEvidence heard, ReasonCode expected, String... details) {
    Judgement judged = judge(heard);
    assertThat(judged.code()).as(judged.reason()).isEqualTo(expected);
    Arrays.stream(details)
        .forEach(detail -> assertThat(judged.reason() + heard.notes()).contains(detail));
  }

  private static String inverted(String commands) {
    return commands.replace('u', '-').replace('d', 'u').replace('-', 'd');
  }

  private static String ignoring(int tick) {
    assertThat(MIXED.charAt(tick)).isNotEqualTo('n');
    return MIXED.substring(0, tick) + "n" + MIXED.substring(tick + 1);
  }

  @Test
  void theWordsOfACallCutAtBothEndsAreThoseSent() {
    SignalEvidence heard = read(midCall(good(MIXED)));
    assertReason(heard, ReasonCode.CONFORMS, "SFN' is not known");
    String words = judgedPlan(heard).transmissions().get(0).symbols();
    assertThat(words).hasSizeGreaterThan(MIXED.length() - 8);
    assertThat(MIXED.replace('u', '3').replace('d', '0').replace('n', '1')).contains(words);
  }

  @Test
  void aWrongStepAndOneIgnoredCommandFail() {
    assertReason(read(midCall(call(MIXED, 0, MIXED, 0.32))), ReasonCode.VIOLATION, "step size");
    assertReason(
        read(midCall(call(MIXED, 0, ignoring(20), STEP))),
        ReasonCode.VIOLATION,
        "permitted: +0.222");
  }

  @Test
  void aSecondCallAfterSilenceIsJudgedByItself() {
    String half = MIXED.substring(0, 16);
    for (double step : new double[] {STEP, 0.32}) {
      TransmitSignal second = call("uuuundud", 0, "uuuundud", step);
      TransmitSignal first = good(half);
      Tape tape = record(tick -> tick < 20 ? first.at(tick) : second.at(tick - 20), -3, 31);
      assertReason(
          read(tape), step == STEP ? ReasonCode.CONFORMS : ReasonCode.VIOLATION, "in 2 pieces");
    }
  }

  @ParameterizedTest
  @CsvSource({
    // All three commands settle the multiplier, whatever it is.
    "udn,  0, false, CONFORMS,        All",
    "udn,  0, true,  VIOLATION,       permitted",
    "udn,  1, false, CONFORMS,        turned by",
    "udn,  2, false, CONFORMS,        turned by 180",
    "udn,  3, true,  VIOLATION,       permitted",
    // Up and down alone look the same under a half turn.
    "uud,  0, false, CONFORMS,        cannot confirm",
    "uud,  2, false, PHASE_AMBIGUOUS, TS4 code 1",
    "uud,  0, true,  PHASE_AMBIGUOUS, TS4 code 1",
    // No turn makes 'down, nothing' of 'up, nothing'.
    "un,   0, true,  VIOLATION,       permitted",
    "un,   1, false, PHASE_AMBIGUOUS, TS4 code 1",
    "dn,   2, true,  PHASE_UNSETTLED, TS4 code 1",
    // A network that sends the reserved word for 'do nothing' looks like a half turn.
    "udr,  0, false, PHASE_AMBIGUOUS, TS4 code 1",
  })
  void aMultiplierFailsAUeOnlyIfTheWordsLeaveNoTurnThatFits(
      String pattern, int quarters, boolean inverts, ReasonCode expected, String words) {
    String commands =
        MIXED
            .substring(0, 22)
            .chars()
            .mapToObj(c -> "" + pattern.charAt("udn".indexOf(c) % pattern.length()))
            .collect(Collectors.joining());
    TransmitSignal programme =
        call(commands, quarters, inverts ? inverted(commands) : commands, STEP);
    assertReason(read(record(programme, 0.6, 21.4)), expected, words);
  }

  @Test
  void aDoubtThatOnlyOtherDeclarationsRaiseIsFoundInTheStoredCall() {
    String commands = MIXED.replace('n', 'u');
    SignalEvidence heard = read(midCall(call(commands, 2, commands, 0.32)));
    assertReason(heard, ReasonCode.VIOLATION, "permitted");
    Declarations wider = Declarations.defaults().with("step-tolerance", "1/9..1/6");
    assertThat(Evaluator.evaluate(heard.evidence(), wider).judgement().code())
        .isEqualTo(ReasonCode.PHASE_AMBIGUOUS);
  }

  @Test
  void aClickOnASymbolLeavesItUnread() {
    Tape tape = record(good(MIXED), 0, MIXED.length());
    double ss = (Slots.midambleStart(4) + Slots.MIDAMBLE_CHIPS + 2.0) / Slots.SUBFRAME_CHIPS;
    for (int tick = 3; tick < 36; tick += 4) {
      tape = tape.garbled(tape.at(tick + ss), 20);
    }
    assertReason(read(tape), ReasonCode.CONFORMS, "9 symbols could not be read");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "37, true", "4321, false", "10000, false"})
  void lostSamplesFailNoGoodUeAndHideNoBadOne(int count, boolean marked) {
    for (double step : new double[] {STEP, 0.32}) {
      Tape whole = midCall(call(MIXED, 0, MIXED, step));
      SignalEvidence heard = read(whole.without(whole.at(17.1), count, marked));
      assertReason(
          heard, step == STEP ? ReasonCode.CONFORMS : ReasonCode.VIOLATION, "not in one piece");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4})
  void aLossOfOneWholeChipJustBeforeAnotherLossFailsNobody(int ts) {
    TestCall call = TestCall.of(0, 2, List.of(1), slot(ts, 0, 1), MIXED);
    Tape whole =
        Tape.of(
            new Cable(Slots.FRAMING, 2.56e6, SampleType.INT16)
                .noise(35, 7)
                .record(call.both(CELL, -6, call.obeyed(30)), 0, 36));
    Tape tape =
        whole
            .without(whole.at(21.9), 364, false)
            .without(whole.at(20.17), 2, false)
            .without(whole.at(13.5), 1, false);
    assertReason(
        read(tape, scenario(call.plan().configs().get(0), null), null),
        ReasonCode.CONFORMS,
        "not in one piece");
  }

  @Test
  void aLossOfFourWholeSubFramesShowsNowhereAndFailsNobody() {
    String commands = MIXED.substring(0, 16) + "uuuuuu" + MIXED.substring(22);
    Tape whole = record(good(commands), 0, commands.length());
    assertReason(read(whole.without(whole.at(17), whole.at(4), false)), ReasonCode.SUB_FRAMES_LOST);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-24, -30})
  void aFaintDownlinkFailsNoGoodUe(double decibels) {
    SsPlan plan = sent(MIXED, 0);
    Tape tape =
        midCall(
            CELL.downlink(plan)
                .amplified(decibels)
                .and(CELL.uplink(plan, advances(plan, MIXED, STEP))));
    Judgement judged = judge(read(tape));
    assertThat(
            judged.verdict() == Verdict.PASS
                || judged.verdict() == Verdict.INCONCLUSIVE
                || judged.code() == ReasonCode.NO_DOWNLINK)
        .as(judged.reason())
        .isTrue();
  }

  @Test
  void aStatedStartIsUsedOnlyWhereTheRecordingShowsWhichSubFrameHasIt() {
    Tape whole = record(good(MIXED), -2.5, 20);
    assertThat(judgedPlan(read(whole, scenario(CONFIG, 400), null)))
        .matches(plan -> plan.start() == 400 && plan.recorded().startKnown());
    assertStartUnused(read(whole, scenario(CONFIG, 401), null), Circumstance.START_CONTRADICTED);
    Tape cut = record(good(MIXED), 3, 25);
    assertStartUnused(read(cut, scenario(CONFIG, 400), null), Circumstance.START_NOT_SEEN);
    assertThat(judgedPlan(read(cut, scenario(CONFIG, 408), 5L)).start()).isEqualTo(408);
  }

  private static void assertStartUnused(SignalEvidence heard, Circumstance why) {
    assertReason(heard, ReasonCode.CONFORMS);
    assertThat(heard.evidence().facts().circumstances()).contains(why);
    assertThat(judgedPlan(heard).recorded().startKnown()).isFalse();
  }

  @Test
  void otherSlotsOrCodesAreNamed() {
    Tape tape = record(good(MIXED), 0, 14);
    Map<SsConfig, String> others =
        Map.of(
            config(List.of(2), slot(4, 0, 1)),
                "uplink bursts in TS1, but the scenario's uplink is TS2",
            config(List.of(1, 4), slot(5, 0, 1)), "uplink bursts in TS1, but",
            config(List.of(1), slot(5, 0, 1)), "TS4 code 1 (QPSK at SF 16)",
            config(List.of(1), slot(4, 0, 9)), "TS4 code 1 (QPSK at SF 16)",
            config(List.of(1), TestCall.spread(4, Modulation.PSK8, 1)),
                "TS4 code 1 (QPSK at SF 16)",
            config(List.of(1), TestCall.unspread(4, Modulation.QPSK)), "TS4 code 1 (QPSK at SF 16)",
            config(List.of(1), slot(0, 0, 1)), "TS4 code 1 (QPSK at SF 16)");
    others.forEach(
        (config, found) ->
            assertReason(
                read(tape, scenario(config, null), null),
                found.startsWith("uplink")
                    ? ReasonCode.OTHER_SLOTS
                    : config.downlink().get(0).ts() == 0
                        ? ReasonCode.SS_LIKE_DATA
                        : ReasonCode.CHANNEL_MISSING,
                found));
  }

  @Test
  void aScenarioThatLeavesOutAnSsChannelDoesNotFailTheUe() {
    TestCall call = TestCall.of(6, 2, List.of(1, 2), slot(4, 1, 1, 2), MIXED);
    Tape tape = midCall(call.both(CELL, 0, call.obeyed(30)));
    assertReason(
        read(tape, scenario(call.plan().configs().get(0), null), null),
        ReasonCode.CONFORMS,
        "TS2 was given");
    assertReason(
        read(tape, scenario(config(List.of(1), slot(2, 0, 1)), null), null),
        ReasonCode.OTHER_SLOTS,
        "uplink bursts in TS1, TS2");
    for (DownlinkSlot wrong : List.of(slot(4, 0, 1), slot(4, 0, 1, 2))) {
      assertReason(
          read(tape, scenario(config(List.of(1, 2), wrong), null), null),
          ReasonCode.MORE_SS_SYMBOLS,
          "but not with the 2");
    }
  }

  @Test
  void theUplinkAloneIsRefused() {
    SsPlan plan = sent(MIXED, 0);
    Tape tape = record(CELL.uplink(plan, advances(plan, MIXED, STEP)), -2, 14);
    assertReason(read(tape), ReasonCode.NO_DOWNLINK);
  }

  @Test
  void theGuessIsTheCallsConfiguration() throws IOException {
    for (DownlinkSlot downlink :
        List.of(slot(5, 1, 3, 7, 12), TestCall.unspread(6, Modulation.PSK8), slot(0, 1, 3, 4))) {
      TestCall call = TestCall.of(5, 3, List.of(1, 3), downlink, MIXED);
      try (Reception reception =
          midCall(call.both(CELL, 0, call.obeyed(30))).receive(ReceiverSettings.NONE)) {
        CallGuess guess = CallGuess.of(reception);
        assertThat(guess.config()).isEqualTo(call.plan().configs().get(0));
        assertThat(guess.fits()).isTrue();
      }
    }
  }
}
