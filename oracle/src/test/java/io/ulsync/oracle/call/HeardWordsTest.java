package io.ulsync.oracle.call;

import static io.ulsync.oracle.ss.SsPlans.config;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.ss.Transmission;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words of a recorded call, and the phases that their codes may have (docs/calls.md). */
class HeardWordsTest {
  private static final CodeChannel FIRST = new CodeChannel(4, 16, 1, Modulation.QPSK);
  private static final CodeChannel SECOND = new CodeChannel(4, 16, 2, Modulation.QPSK);

  /** Codes 1 and 2 of TS4 carry SS, and code 3 only user data. */
  private static final DownlinkSlot TWO_CODES =
      new DownlinkSlot(4, 16, Modulation.QPSK, SsSymbols.ONE, 1, 3, List.of(1, 2, 3));

  /** SF 1 has 16 symbols after the midamble, of which only the first is SS here. */
  private static final DownlinkSlot WIDE =
      new DownlinkSlot(5, 1, Modulation.PSK8, SsSymbols.ONE, 0, 1, List.of(1));

  private static WordCounts counts(CodeChannel channel, String words) {
    WordCounts counts = new WordCounts(channel);
    words.chars().forEach(word -> counts.add(word == '?' ? -1 : word - '0'));
    return counts;
  }

  @Test
  void wordsAreCollectedInAnyOrderAndTheRestAreUnread() {
    CallWords words = new CallWords(config(TWO_CODES));
    words.set(2, 1, 3);
    words.set(0, 0, 0);
    words.set(9, 0, 1);
    assertThat(words.symbols()).extracting(Symbol::code).containsExactly(1, 2);
    assertThat(words.ticks()).isEqualTo(10);
    assertThat(
            List.of(
                words.get(2, 1),
                words.get(0, 0),
                words.get(2, 0),
                words.get(10, 0),
                words.get(99, 0)))
        .containsExactly(3, 0, -1, -1, -1);
    assertThat(words.heard().words()).isEqualTo("0????3" + "??".repeat(6) + "1?");
    assertThat(words.heard().unreadShare()).isEqualTo(17 / 20.0);
  }

  /** A call may have 1,000,000 sub-frames, or 8,000,000 symbols after the midambles. */
  @ParameterizedTest
  @CsvSource({"false, 1000000", "true, 421052"})
  void theLongestCall(boolean with16More, int ticks) {
    CallWords words = new CallWords(with16More ? config(TWO_CODES, WIDE) : config(TWO_CODES));
    words.reach(ticks - 1);
    assertThat(words.ticks()).isEqualTo(ticks);
    assertThatThrownBy(() -> words.reach(ticks)).isInstanceOf(InvalidPlanException.class);
  }

  @Test
  void aPlanGivesBackItsWordsWithTheReservedOnesUnread() {
    // In 8PSK, 6 is up, 3 is nothing and 5 is reserved.
    SsPlan plan =
        new HeardWords(config(TWO_CODES, WIDE), "306" + "?13" + "125").plan(OptionalInt.of(7));
    assertThat(HeardWords.of(plan).words()).isEqualTo("306" + "?13" + "1??");
    assertThat(plan.start()).isEqualTo(7);
    assertThat(plan.transmissions())
        .extracting(Transmission::ts, Transmission::code)
        .containsExactly(tuple(4, 1), tuple(4, 2), tuple(5, 1));
  }

  @Test
  void aChannelWithNoTurnBecomesUnread() {
    assertThat(new HeardWords(config(TWO_CODES), "3001?3").turned(Map.of(FIRST, 2)).words())
        .isEqualTo("0?3???");
  }

  /**
   * The update of tick 5 has M words of each symbol. At latency 3, those of TS5 are a tick older.
   */
  @ParameterizedTest
  @CsvSource({
    "5, 1, 113 113 113 ??? ??? 113",
    "5, 3, 113 113 11? ??? ??3 113",
    "1, 1, ??? 113 113 113 113 113"
  })
  void theWordsOfOneUpdateCanBeLeftOut(int update, int latency, String left) {
    SsConfig config = new SsConfig(0, 2, 2, List.of(TWO_CODES, WIDE), List.of(List.of(1)));
    assertThat(new HeardWords(config, "113".repeat(6)).withoutUpdate(update, latency).words())
        .isEqualTo(left.replace(" ", ""));
  }

  /** TS 25.223 5.2.1.1: 00 is +j, 01 is +1, 10 is -1 and 11 is -j. In 8PSK, 000 is opposite 110. */
  @ParameterizedTest
  @CsvSource({"QPSK,0,1,1", "QPSK,1,1,3", "QPSK,3,2,0", "QPSK,1,3,0", "PSK8,0,2,6", "PSK8,0,1,3"})
  void aTurnOfTheMultiplierChangesTheWord(
      Modulation modulation, int word, int quarters, int turned) {
    assertThat(new CodeChannel(4, 16, 1, modulation).turned(word, quarters)).isEqualTo(turned);
  }

  @Test
  void aChannelIsItsSlotAndItsCode() {
    CodeChannel wide = CodeChannel.of(WIDE, 1);
    assertThat(FIRST.sameCode(new CodeChannel(4, 16, 1, Modulation.PSK8))).isTrue();
    assertThat(
            List.of(
                SECOND,
                new CodeChannel(5, 16, 1, Modulation.QPSK),
                new CodeChannel(4, 1, 1, Modulation.QPSK)))
        .noneMatch(FIRST::sameCode);
    assertThat(List.of(SECOND.position(0), wide.position(5))).containsExactly(1, 5);
    assertThat(wide).hasToString("TS5 code 1 at SF 1");
    assertThat(CodeChannel.describe(List.of(wide, FIRST, SECOND)))
        .isEqualTo("TS4 codes 1, 2 (QPSK at SF 16) and TS5 code 1 (8PSK at SF 1)");
    assertThat(CodeChannel.describe(List.of())).isEqualTo("no channel");
  }

  /** The words are a series that is repeated, and a tail. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          one word             | 3    | 60 | '' | false | false
          49 commands          | 3    | 48 | 0? | true  | false
          50 commands          | 3    | 49 | 0  | true  | true
          with a reserved word | 301  | 20 | 2  | true  | false
          user data            | 3012 | 20 | '' | false | false
          """)
  void commandsAreToldFromUserData(
      String why, String series, int times, String tail, boolean like, boolean surely) {
    WordCounts counts = counts(FIRST, series.repeat(times) + tail);
    assertThat(counts.likeCommands()).isEqualTo(like);
    assertThat(counts.surelyCommands()).isEqualTo(surely);
  }

  /**
   * Code 1 of TS4 has only up and down. A multiplier belongs to a code and its spreading factor.
   */
  @ParameterizedTest
  @CsvSource({"16, 1, 301, false", "16, 1, 31, true", "16, 2, 301, true", "1, 1, 301, true"})
  void theSameCodeInAnotherSlotCanConfirmTheTable(
      int sf, int code, String words, boolean ambiguous) {
    CodeChannel other = new CodeChannel(5, sf, code, Modulation.QPSK);
    PhaseAmbiguity phases =
        new PhaseAmbiguity(Map.of(FIRST, counts(FIRST, "30"), other, counts(other, words)));
    assertThat(phases.ambiguous().contains(FIRST)).isEqualTo(ambiguous);
  }

  /** Each code has only up and down, so it may be turned by 0 or 2 quarters. */
  private static PhaseAmbiguity openCodes(int count) {
    Map<CodeChannel, WordCounts> words = new LinkedHashMap<>();
    IntStream.rangeClosed(1, count)
        .mapToObj(code -> new CodeChannel(4, 16, code, Modulation.QPSK))
        .forEach(channel -> words.put(channel, counts(channel, "30")));
    return new PhaseAmbiguity(words);
  }

  @Test
  void theSearchNamesOnlyTheCodesThatNeedAnotherPhase() {
    // A channel that has no turn yet may have any words, so it fits.
    assertThat(openCodes(2).search(turns -> turns.getOrDefault(SECOND, 2) == 2))
        .contains(new PhaseAmbiguity.Excuse(List.of(SECOND), true));
    assertThat(openCodes(2).search(turns -> turns.getOrDefault(FIRST, 2) == 2))
        .contains(new PhaseAmbiguity.Excuse(List.of(FIRST), true));
    assertThat(openCodes(2).search(turns -> turns.size() < 2)).isEmpty();
  }

  @Test
  void aSearchThatIsGivenUpLeavesTheUeTheBenefitOfTheDoubt() {
    // No trial is refuted until it is complete. That makes 255 trials for 7 codes, and 511 for 8.
    assertThat(openCodes(7).search(turns -> turns.size() < 7)).isEmpty();
    assertThat(openCodes(8).search(turns -> turns.size() < 8).map(PhaseAmbiguity.Excuse::proven))
        .contains(false);
  }
}
