package io.ulsync.oracle.call;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.CallCoverage;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A UE is simulated here from the rules: it follows its newest command, a sub-frame later. */
class CallFitTest {
  private static final int[] WORDS = {0b00, 0b01, 0b11};
  private static final Declarations DEFAULTS = Declarations.defaults();

  private static SsConfig config(int slots, int m) {
    return new SsConfig(
        0,
        2,
        m,
        List.of(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 0, 1, List.of(1))),
        List.of(IntStream.rangeClosed(1, slots).boxed().toList()));
  }

  /**
   * The UE has been in the call for 20 sub-frames at tick 0. It loses the step that is due at or
   * after {@code slip}.
   */
  private static ObservedCall call(
      SsConfig config, int start, int ticks, int slip, OptionalInt told) {
    Random random = new Random(start);
    int n = config.uplinkSlots().size();
    CallWords words = new CallWords(config);
    List<long[]> rows = new ArrayList<>();
    int[] newest = new int[n];
    int[] wish = new int[n];
    int[] steps = new int[n];
    boolean slipped = false;
    for (int tick = -20; tick < ticks; tick++) {
      int sfn = Math.floorMod(start + tick, 8192);
      long[] row = new long[6];
      Arrays.fill(row, Trace.MISSING);
      for (int slot = 0; slot < n; slot++) {
        if (sfn % config.m() == 0) {
          boolean slips = tick >= slip && !slipped && newest[slot] != 0;
          slipped |= slips;
          steps[slot] += slips ? 0 : newest[slot];
          newest[slot] = 0;
          wish[slot] =
              Math.abs(steps[slot]) > 2 ? -Integer.signum(steps[slot]) : random.nextInt(3) - 1;
        }
        row[slot] = Chips.whole(20).units() + steps[slot] * 2 * Chips.UNITS_PER_EIGHTH;
      }
      int slot = (sfn + sfn / n) % n;
      newest[slot] = wish[slot];
      if (tick >= 0) {
        words.set(tick, 0, WORDS[1 + wish[slot]]);
        rows.add(row);
      }
    }
    SsPlan plan = words.heard().plan(told);
    Trace.Builder trace = Trace.builder(plan, 0, ticks);
    IntStream.range(0, ticks).forEach(tick -> trace.row(tick, rows.get(tick)));
    return new ObservedCall(plan, trace.build());
  }

  private static ObservedCall honest(int slots, int m, int start, int ticks) {
    return call(config(slots, m), start, ticks, ticks, OptionalInt.empty());
  }

  @ParameterizedTest
  @CsvSource({"1,1,77", "1,7,4001", "2,4,8100", "2,3,8100", "3,1,8191", "3,5,8000"})
  void anHonestUePassesFromAnyStartAndASingleLostStepFails(int slots, int m, int start) {
    Judgement judgement = judge(CallFit.of(honest(slots, m, start, 400), DEFAULTS));
    assertThat(judgement.verdict()).as(judgement.reason()).isEqualTo(Verdict.PASS);
    assertThat(judgement.reason()).contains("SFN' is not known");
    CallFit slipping =
        CallFit.of(call(config(slots, m), start, 400, 300, OptionalInt.empty()), DEFAULTS);
    assertThat(slipping.fits()).isFalse();
    assertThat(judge(slipping).findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.tick()).isGreaterThanOrEqualTo(300));
  }

  @Test
  void whereWrongStartsFitTooTheTrueOneIsReportedAndTheGapIsNamed() {
    CallFit fit = CallFit.of(honest(3, 8, 123, 400), DEFAULTS);
    // The association of three slots repeats after 9 sub-frames, and the updates after 8.
    assertThat(fit.call().plan().start()).isEqualTo(123 % 72);
    assertThat(judge(fit).reason()).contains("can hide a lost or misplaced step");
    assertThat(CallFit.anyFits(call(config(3, 8), 123, 400, 300, OptionalInt.of(123)), DEFAULTS))
        .isFalse();
  }

  @Test
  void theWrapPinsTheStartDownAndMayComeTwice() {
    CallFit fit = CallFit.of(honest(3, 3, 8000, 8600), DEFAULTS);
    assertThat(fit.fits()).isTrue();
    assertThat(fit.call().plan().start()).isEqualTo(8000);
  }

  @Test
  void aStartThatIsGivenIsHeld() {
    assertThat(CallFit.anyFits(call(config(3, 2), 500, 200, 200, OptionalInt.of(500)), DEFAULTS))
        .isTrue();
    assertThat(CallFit.anyFits(call(config(3, 2), 500, 200, 200, OptionalInt.of(504)), DEFAULTS))
        .isFalse();
  }

  private static Judgement judge(int m, String words, String rows, String declarations) {
    CallWords seen = new CallWords(config(1, m));
    seen.reach(words.length() - 1);
    IntStream.range(0, words.length())
        .filter(tick -> words.charAt(tick) != '?')
        .forEach(tick -> seen.set(tick, 0, words.charAt(tick) - '0'));
    SsPlan plan = seen.heard().plan(OptionalInt.of(1));
    return judge(
        CallFit.of(
            new ObservedCall(plan, Traces.of(plan, rows).build()), Traces.declared(declarations)));
  }

  /** Tick 0 is SFN' 1. A word is 3 for up, 0 for down, 1 for nothing, and ? if it was not read. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a step on a command before the recording | 2 | 13311 | 9 8.75 8.75 9 9     | latency=1                          | PASS
          the same, with combining declared        | 2 | 13311 | 9 8.75 8.75 9 9     | latency=1 combining=sum            | PASS
          a step on commands that were seen        | 2 | 33111 | 9 9.25 9.25 9 9     | latency=1                          | FAIL
          an unread symbol may be anything         | 1 | 3?11  | 9 9.25 9 9          | latency=1                          | PASS
          but only one step                        | 1 | 3?11  | 9 9.25 8.75 8.75    | latency=1                          | FAIL
          another latency                          | 1 | 31011 | 9 9 9.25 9.25 9     | uncertainty=0.001                  | PASS
          but not against a declared one           | 1 | 31011 | 9 9 9.25 9.25 9     | latency=1                          | FAIL
          a count that began before the recording  | 3 | 33333 | 9 9.25 9.25 9.25 9.5 | latency=1 update-phase=activation | PASS
          which SFN' would not allow               | 3 | 33333 | 9 9.25 9.25 9.25 9.5 | latency=1                         | FAIL
          only do nothing                          | 1 | 1111  | 9 9 9 9             | latency=1                          | INCONCLUSIVE
          a move on do nothing                     | 1 | 1111  | 9 9 9.25 9.25       | latency=1                          | FAIL
          no step, and none compulsory             | 2 | 31313 | 9 9 9 9 9           | latency=1                          | INCONCLUSIVE
          """)
  void nothingIsAssumedThatWasNotSeen(
      String why, int m, String words, String rows, String declarations, Verdict verdict) {
    assertThat(judge(m, words, rows, declarations).verdict()).isEqualTo(verdict);
  }

  @Test
  void theReasonSaysWhatTheCallTested() {
    assertThat(judge(1, "330?11", "9 9.25 9.5 9.25 9.25 9.25", "").reason())
        .contains("TS1 was given 2 ups and 1 down.", "1 symbol could not be read")
        .doesNotContain("not known");
    assertThat(judge(1, "111", "9 9 9", "").code()).isEqualTo(ReasonCode.ONLY_DO_NOTHING);
  }

  @Test
  void onlyWhatWasExercisedIsCredited() {
    assertThat(CallCoverage.of(honest(1, 1, 0, 100).plan(), DEFAULTS).requirements())
        .containsExactly("REQ-SS-02", "REQ-SS-08", "REQ-SS-09", "REQ-SS-27");
    assertThat(CallCoverage.of(honest(2, 4, 0, 100).plan(), DEFAULTS).requirements())
        .contains("REQ-SS-16", "REQ-SS-22")
        .doesNotContain("REQ-SS-23");
    CallWords quiet = new CallWords(config(1, 1));
    IntStream.range(0, 9).forEach(tick -> quiet.set(tick, 0, 0b01));
    assertThat(CallCoverage.of(quiet.heard().plan(OptionalInt.empty()), DEFAULTS).requirements())
        .isEmpty();
  }

  private static Judgement judge(CallFit fit) {
    return fit.call().plan().judge(fit.call().trace(), fit.declarations());
  }
}
