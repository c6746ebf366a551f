package io.ulsync.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.glue.Phrases;
import io.ulsync.steps.suite.FeatureSource;
import io.ulsync.steps.suite.Suite;
import io.ulsync.steps.suite.SuiteException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class LostLinesTest {
  /** The loss of any first step, last column or rule would leave a feature that still runs. */
  private static final String VALID =
      """
      Feature: F
        Rule: one
          Background: shared
            Given the call starts at SFN' 8180
            And a call on uplink slots TS1
          Scenario: first
            Given k is 3 and M is 2
            And the downlink:
              | slot | modulation |
              | TS4  | 8PSK       |
            When the network commands TS1 up for 8 sub-frames
            Then the uplink timing follows the specification
        Rule: two
          Scenario Outline: second
            Given the call starts at SFN' <start>
            * a call on uplink slots TS1
            And one QPSK SS symbol in TS4
            And k is 2 and M is 1
            When the network commands TS1 down for 8 sub-frames
            Then the uplink timing follows the specification
            Examples:
              | start |
              | 10    |
              | 20    |
      """;

  private static final List<UnaryOperator<String>> DAMAGE =
      List.of(
          line -> line.replaceFirst("^(\\P{ASCII}+|\\S+)", "$1:"),
          line -> line.replaceFirst("^(\\P{ASCII}+|\\S+) ?", ""),
          line -> line.replaceFirst("^(\\P{ASCII}+|\\S+) ?", "Dado "),
          line -> line.replaceFirst("^(\\P{ASCII}+|\\S+) ?", "假如"),
          line -> line.replaceFirst("^(.)(.)(.)", "$1$3$2"),
          line -> line.replaceFirst("^(.).", "$1"),
          line -> line.replaceFirst(" ", ""),
          line -> line.replaceFirst(":", ""),
          line -> line.replaceFirst(":", " :"),
          line -> line.replaceFirst(":", ";"),
          line -> line.replace(':', '：').replace(' ', '\u3000').replace('|', '｜'),
          line -> line.replace('|', '│'),
          line -> line.replaceFirst("\\|$", ""),
          line -> line.replaceFirst("\\|$", "| 7"),
          line -> line.substring(1),
          line -> line.substring(0, 1).toLowerCase(Locale.ROOT) + line.substring(1),
          line -> line.toUpperCase(Locale.ROOT),
          line -> "1. " + line,
          line -> "- " + line,
          line -> "Step 12 (set-up), as agreed: " + line);

  private static List<Plan> plans(String text) {
    return Suite.compile(List.of(new FeatureSource("a.feature", text)), List.of()).cases().stream()
        .map(TestCase::plan)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "fr", "ru", "zh-CN", "ja", "ko", "en-au"})
  void oneDamagedLineGivesTheSamePlansOrARefusal(String language) {
    String valid = DialectsTest.translate(VALID, language);
    List<Plan> plans = plans(valid);
    assertThat(plans).hasSize(3).doesNotContainNull().doesNotHaveDuplicates();
    Random random = new Random(language.hashCode());
    List<String> silent = new ArrayList<>();
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("ulsync.trials", 100); trial++) {
      List<String> lines = new ArrayList<>(valid.lines().map(String::strip).toList());
      int at = 1 + random.nextInt(lines.size() - 1);
      String was = lines.set(at, DAMAGE.get(random.nextInt(DAMAGE.size())).apply(lines.get(at)));
      String text = String.join("\n", lines);
      try {
        // Parsing alone is quick, and refuses most.
        Suite.byLine("a.feature", new FeatureSource("a.feature", text).text());
        if (!was.equals(lines.get(at)) && !plans(text).equals(plans)) {
          silent.add(at + 1 + ": " + lines.get(at));
        }
      } catch (SuiteException e) {
        assertThat(e.getMessage()).matches("(?s)a\\.feature:\\d+: .*");
        refused++;
      }
    }
    assertThat(silent).isEmpty();
    assertThat(refused).isPositive();
  }

  private static String described(String line) {
    return VALID.replace("Scenario: first\n", "Scenario: first\n# A remark.\n\n" + line + "\n");
  }

  @Test
  void everyPhraseIsFoundWithNoKeyword() {
    for (Phrases.Entry entry : Phrases.all()) {
      assertThatThrownBy(() -> Suite.byLine("a", described(entry.example())), entry.example())
          .hasMessageStartingWith("a:9: ");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Given: the call starts at SFN' 8180",
        "Gvien the call starts at SFN' 8180.",
        "Étant donné que the call starts at SFN' 8180.",
        "前提条件：the call starts at SFN' ８１８０",
        "Given: the call strats at SFN' 8180",
        "2) the call starts at SFN' 8180  # the wrap",
        "**Given** k is <k> and M is <M>",
        "// Given the call starts at SFN' 8180",
        "Scenaro: next",
        "Scenario 2: next",
        "scenario outline : next",
        "Examples",
        "| slot | SF |",
        "slot | SF |",
        "| slot | SF"
      })
  void aLineThatWasMeantToRunIsRefused(String line) {
    assertThatThrownBy(() -> plans(described(line)))
        .hasMessageStartingWith("a.feature:9: ")
        .hasMessageContaining("read as a description");
  }

  @Test
  void aStepOnItsHeadingsLineIsRefused() {
    assertThatThrownBy(() -> plans(VALID.replace("shared\n     ", "")))
        .hasMessageStartingWith("a.feature:3: The heading ends in a step");
  }

  @Test
  void aScenarioThatHasMergedWithItsBackgroundIsRefused() {
    assertThatThrownBy(() -> plans(VALID.replace("Scenario: first", "")))
        .hasMessageStartingWith("a.feature:12: This step judges");
  }

  @Test
  void aRowMayEndInARemarkButInNoCell() {
    assertThat(plans(VALID.replace("8PSK       |", "8PSK | # three bits"))).isEqualTo(plans(VALID));
    assertThatThrownBy(
            () ->
                plans(VALID.replace("modulation |", "modulation").replace("8PSK       |", "8PSK")))
        .hasMessageContainingAll(":9: \"modulation\" follows", ":10: \"8PSK\" follows");
  }

  @Test
  void honestProsePasses() {
    String prose =
        """
        Checks that the uplink timing follows the specification
        Here k is 2 and M is 1.
        Once k becomes 4 at once, the UE must use it, and the same holds for the
        scenario below and for the
        rule that follows
        Scenario outlines further down cover every k
        Rule 5 of clause 5.2 applies.
        Background reading is in TS 25.224
        Examples are taken from Annex H.
        Note: up | down | nothing are the commands
        |error| must stay below 1/9 chip
        Role: test engineer
        Rules: see the oracle's page
        Context: a call in CELL_DCH
        1. The UE moves by k/8 chip.
        - one symbol for each slot
        本场景验证步长，其中 k is 2 and M is 1。
        场景说明：网络每个子帧发送一次命令
        背景知识见 TS 25.224 第 5.2 节
        例子：k 为 2 时，步长为 1/4 码片。
        Wenn das Netz nichts sendet, bleibt das UE stehen.\
        """;
    for (String language : List.of("en", "zh-CN", "ru")) {
      assertThat(plans(DialectsTest.translate(described(prose), language))).isEqualTo(plans(VALID));
    }
  }
}
