package io.ulsync.oracle.evaluation;

import static io.ulsync.oracle.evaluation.EvidenceBuilder.ONE_SLOT;
import static io.ulsync.oracle.evaluation.EvidenceBuilder.following;
import static io.ulsync.oracle.evaluation.EvidenceBuilder.heard;
import static io.ulsync.oracle.ss.SsPlans.config;
import static io.ulsync.oracle.ss.SsPlans.plan;
import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Traces;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts.MeasuredBy;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsSymbols;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Evaluating a call that ulsync did not drive, by docs/calls.md. A word that was not read is ?. */
class RecordedCallEvaluationTest {
  /** The rows of the table "Multipliers". The UE follows the second series of words. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          all three commands                  | 30131   | 30131   | CONFORMS
          and an inverted UE                  | 30131   | 03101   | VIOLATION
          nothing and up, and an inverted UE  | 31311   | 01011   | VIOLATION
          which may be down and nothing       | 31311   | 10100   | PHASE_AMBIGUOUS
          up and down, and an inverted UE     | 30330   | 03003   | PHASE_AMBIGUOUS
          or one that stays still             | 30330   | 11111   | VIOLATION
          one word, and an inverted UE        | 33333   | 00000   | PHASE_AMBIGUOUS
          or one that stays still             | 33333   | 11111   | PHASE_AMBIGUOUS
          all three at a half turn            | 03202   | 30131   | CONFORMS
          or the table with a reserved word   | 03202   | 03101   | PHASE_AMBIGUOUS
          but not neither                     | 03202   | 11111   | VIOLATION
          the table ruled out, two turns left | 32322   | 31311   | PHASE_UNSETTLED
          half the symbols unread             | 301???  | 301111  | CONFORMS
          over half                           | 301???? | 3011111 | SYMBOLS_UNREAD
          which hides no violation            | 301???? | 0311111 | VIOLATION
          """)
  void multipliers(String why, String words, String obeyed, ReasonCode code) {
    assertThat(heard(words, following(obeyed)).code()).isEqualTo(code);
  }

  @Test
  void theReasonSaysWhatIsKnownOfTheMultiplier() {
    String unconfirmed = "TS4 code 1 cannot confirm";
    assertThat(heard("30131", following("30131")).judgement().reason())
        .doesNotContain("multiplier");
    assertThat(heard("31311", following("31311")).judgement().reason()).contains(unconfirmed);
    assertThat(heard("31311", following("01011")).judgement().reason()).doesNotContain(unconfirmed);
    assertThat(heard("03202", following("30131")).judgement().reason())
        .contains("180 degrees")
        .doesNotContain(unconfirmed);
    assertThat(heard("30330", following("03003")).judgement().reason())
        .contains("TS4 code 1", "would pass");
    // 4 of 7.
    assertThat(heard("301????", following("3011111")).judgement().reason()).startsWith("57%");
  }

  @Test
  void theWordsOfALogHaveNoPhase() {
    assertThat(heard("30330", following("03003")).by(MeasuredBy.FILE).code())
        .isEqualTo(ReasonCode.VIOLATION);
  }

  /** The UE jumps by 0.1 chip. Commands may have one reserved word in 20. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one in 20                    | 30130130130130130121 |         | VIOLATION
          one in 19                    | 3013013013013013012  |         | SS_LIKE_DATA
          in a noisy recording         | 30123012             | FAINT   | CHANNELS_UNCLEAR
          in a broken one              | 30123012             | BROKEN  | CHANNELS_UNCLEAR
          in a clipped one             | 30123012             | CLIPPED | CHANNELS_UNCLEAR
          which is no excuse by itself | 30113011             | CLIPPED | VIOLATION
          """)
  void userDataTakenForSs(String why, String words, String known, ReasonCode code) {
    Judgement judgement = heard(words, following(words, "3:.1", 0)).with(known).judgement();
    assertThat(judgement.code()).isEqualTo(code);
    // The violation means nothing if the words were no commands, so it is not quoted.
    assertThat(judgement.reason()).doesNotContain("As measured");
  }

  /**
   * Code 1 has up, down, nothing, up. Code 2, which the scenario lacks, has down, up, up, nothing.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the UE follows code 2 | 03311 | MORE_SS_SYMBOLS
          it follows code 1     | 30131 | CONFORMS
          it follows neither    | 30031 | VIOLATION
          """)
  void moreSsSymbols(String why, String obeyed, ReasonCode code) {
    SsConfig both =
        config(new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 1, 2, List.of(1, 2)));
    Evaluation evaluation =
        heard("30131", following(obeyed))
            .wider(new HeardWords(both, "3003133111"))
            .evaluate("latency=1");
    assertThat(evaluation.judgement().code()).isEqualTo(code);
    assertThat(evaluation.needsOtherInput()).isEqualTo(code == ReasonCode.MORE_SS_SYMBOLS);
  }

  /** Up, nothing, down, nothing, over and over: the UE steps at odd ticks. */
  private static EvidenceBuilder steady(int ticks, OptionalInt start, String jumps) {
    String words = "3101".repeat(ticks).substring(0, ticks);
    return heard(new HeardWords(ONE_SLOT, words), start, following(words, jumps, 0));
  }

  /** In a gap the UE makes whole steps, of 2/9 to 2/7 chip each. The readings add 2u. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the largest single step        | 24   | 10:.2877                      | SUB_FRAMES_LOST
          more than that                 | 24   | 10:.2878                      | VIOLATION
          less than two steps            | 24   | 10:-.4424                     | VIOLATION
          the two smallest steps         | 24   | 10:-.4425                     | SUB_FRAMES_LOST
          in the last tick               | 23   | 22:.5                         | SUB_FRAMES_LOST
          two gaps in 1,000 ticks        | 1000 | 10:.5 20:.5                   | VIOLATION
          two in 1,001                   | 1001 | 10:.5 20:.5                   | SUB_FRAMES_LOST
          the second with part of a step | 1001 | 10:.5 20:.1                   | VIOLATION
          four in 3,001                  | 3001 | 10:.5 20:.5 30:.5 2990:.5     | SUB_FRAMES_LOST
          never five                     | 4001 | 10:.5 20:.5 30:.5 40:.5 50:.5 | VIOLATION
          """)
  void lostSubframes(String why, int ticks, String jumps, ReasonCode code) {
    Judgement judgement = steady(ticks, OptionalInt.empty(), jumps).clock(0.001, 0).judgement();
    assertThat(judgement.code()).isEqualTo(code);
    assertThat(judgement.reason())
        .contains(
            code == ReasonCode.VIOLATION
                ? "(tick 10)"
                : "before tick " + jumps.split(":")[0] + " ");
  }

  /**
   * Each ppm makes a lost sub-frame a jump of 0.0064 chip, which shows if it is over 8 sigma, or
   * 0.008 chip. Where SYNC-DL's phases run evenly, four sub-frames at least are lost.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a jump that hides                     | 1.2  |                        | 10:.5            | SUB_FRAMES_LOST
          one that would show                   | 1.3  |                        | 10:.5            | VIOLATION
          with a slow clock                     | -1.3 |                        | 10:.5            | VIOLATION
          four sub-frames that hide             | 0.31 | SYNC_PHASES_CONTINUOUS | 10:.5            | SUB_FRAMES_LOST
          four that would show                  | 0.32 | SYNC_PHASES_CONTINUOUS | 10:.5            | VIOLATION
          one missed step                       | 0    |                        | 9:-.25           | SUB_FRAMES_LOST
          fails where the phases run evenly     | 0    | SYNC_PHASES_CONTINUOUS | 9:-.25           | VIOLATION
          also if it is read as 2u              | 0    | SYNC_PHASES_CONTINUOUS | 9:-.248 10:-.002 | VIOLATION
          a step the wrong way is no missed one | 0    | SYNC_PHASES_CONTINUOUS | 9:-.5            | SUB_FRAMES_LOST
          """)
  void aGapMustBeAbleToHide(String why, double ppm, String known, String jumps, ReasonCode code) {
    assertThat(steady(24, OptionalInt.empty(), jumps).clock(0.001, ppm).with(known).code())
        .isEqualTo(code);
  }

  /** The step of tick 9 is missed. Within eight periods of it, the wrap of SFN' looks the same. */
  @ParameterizedTest
  @CsvSource({"8174, VIOLATION", "8175, SUB_FRAMES_LOST", "8191, SUB_FRAMES_LOST"})
  void aMissedStepNearTheWrapProvesNothing(int start, ReasonCode code) {
    assertThat(
            steady(24, OptionalInt.of(start), "9:-.25")
                .clock(0.001, 0)
                .with("SYNC_PHASES_CONTINUOUS")
                .code())
        .isEqualTo(code);
  }

  /** M is 2 and SFN' starts at 0, so updates are due at even ticks. Tick 5 has a step too. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          after a gap the phase is open | 20 20 20.25 20.25 20 20.25 20.25 20.25 20.25 20.5 20.5 20.75  | SUB_FRAMES_LOST
          but the period is not         | 20 20 20.25 20.25 20 20.25 20.25 20.25 20.25 20.5 20.75 20.75 | VIOLATION
          """)
  void theSfnIsUnknownAfterAGap(String why, String rows, ReasonCode code) {
    HeardWords words = new HeardWords(config(0, 2, 2, 4, 1), "330011133331");
    assertThat(heard(words, OptionalInt.of(0), rows).clock(0.001, 0).code()).isEqualTo(code);
  }

  /** The UE is a tick late, as at a latency of 4 to 10 slots. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          an open latency is inferred |              | CONFORMS
          one that is held is not     | LATENCY_HELD | VIOLATION
          """)
  void latency(String why, String known, ReasonCode code) {
    Evaluation evaluation = heard("3101311", following("1310131")).with(known).evaluate("");
    assertThat(evaluation.judgement().code()).isEqualTo(code);
    assertThat(evaluation.inferredLatency(Declarations.defaults()))
        .isEqualTo(known == null ? OptionalInt.of(4) : OptionalInt.empty());
  }

  /** Each piece is its words, and after a slash those that the UE follows. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          the one with the most steps is shown   | 3011/3011 30301/30301 311/311 | 1 | CONFORMS
          one that tests nothing does no harm    | 111/111 3011/3011             | 1 | CONFORMS
          a violation in a short one counts      | 3030311/3030311 311/111       | 1 | VIOLATION
          a doubt comes before a PASS            | 303030/303030 3033/0300       | 1 | PHASE_AMBIGUOUS
          and a violation before a doubt         | 3033/0300 303/111             | 1 | VIOLATION
          one piece settles another's multiplier | 3033/0300 311/311             | 0 | VIOLATION
          """)
  void pieces(String why, String pieces, int shown, ReasonCode code) {
    List<Evidence.Piece> all =
        Stream.of(pieces.split(" "))
            .map(piece -> piece.split("/"))
            .map(piece -> heard(piece[0], following(piece[1])).piece())
            .toList();
    List<Integer> drawn = new ArrayList<>();
    Evaluation evaluation =
        Evaluator.evaluate(
            new Evidence.Measured(all),
            Traces.declared("latency=1"),
            (plan, declarations) -> {
              drawn.add(plan.ticks());
              return BandListener.NONE;
            });
    assertThat(evaluation.judgement().code()).isEqualTo(code);
    assertThat(evaluation.shown().orElseThrow().piece()).isSameAs(all.get(shown));
    assertThat(drawn).containsExactly(all.get(shown).plan().ticks());
  }
}
