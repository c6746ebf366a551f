package io.ulsync.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cucumber.gherkin.GherkinDialect;
import io.cucumber.gherkin.GherkinDialects;
import io.ulsync.drivers.text.Decoding;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.FeatureSource;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DialectsTest {
  private static final String ENGLISH =
      """
      Feature: F
        Scenario: S
          Given a call on uplink slots TS1, TS2
          And the downlink:
            | slot | codes |
            | TS4  | 1, 2  |
          And k is 2 and M is 1
          When the network commands TS1 up for 8 sub-frames
          Then the uplink timing follows the specification
      """;
  private static final Plan PLAN = compile(ENGLISH).get(0).plan();

  private static List<TestCase> compile(String text) {
    return Suite.compile(List.of(new FeatureSource("a.feature", text)), List.of()).cases();
  }

  private static String last(List<String> keywords) {
    return keywords.get(keywords.size() - 1);
  }

  /** Keywords of the dialect in place of the English ones. */
  static String translate(String english, String language) {
    GherkinDialect dialect = GherkinDialects.getDialect(language).orElseThrow();
    return "# language: "
        + language
        + "\n"
        + english
            .replace("Feature:", last(dialect.getFeatureKeywords()) + ":")
            .replace("Rule:", last(dialect.getRuleKeywords()) + ":")
            .replace("Background:", last(dialect.getBackgroundKeywords()) + ":")
            .replace("Examples:", last(dialect.getExamplesKeywords()) + ":")
            .replace("Scenario:", last(dialect.getScenarioKeywords()) + ":")
            .replace("Scenario Outline:", last(dialect.getScenarioOutlineKeywords()) + ":")
            .replace("  And ", "  " + last(dialect.getAndKeywords()))
            .replace("  Given ", "  " + last(dialect.getGivenKeywords()))
            .replace("  When ", "  " + last(dialect.getWhenKeywords()))
            .replace("  Then ", "  " + last(dialect.getThenKeywords()));
  }

  @Test
  void everyKeywordOfEveryDialectGivesTheSamePlan() {
    List<FeatureSource> sources = new ArrayList<>();
    for (GherkinDialect dialect : GherkinDialects.getDialects()) {
      String language = dialect.getLanguage();
      String again = "k is 2 and M is 1\n";
      String steps = again + String.join(again, dialect.getStepKeywords()) + again;
      String text = translate(ENGLISH, language).replace(again, steps);
      sources.add(new FeatureSource(language, text.replace(": F", ": " + language)));
    }
    assertThat(Suite.compile(sources, List.of()).cases())
        .hasSameSizeAs(GherkinDialects.getLanguages())
        .allSatisfy(testCase -> assertThat(testCase.plan()).isNotNull().isEqualTo(PLAN));
  }

  @Test
  void fullWidthCharactersWorkAndNamesKeepThem() {
    TestCase testCase =
        compile(
                """
                ＃ language：zh_cn
                功能：上行同步
                　背景：本测试依据 TS 25.224。
                　＠LAB-01　＠ss
                　场景大纲：步长，（一）
                　　规则：每 M 个子帧调整一次。
                　　假如　a call on uplink slots TS１、TS２
                　　而且the downlink：
                　　　｜slot｜codes｜
                　　　｜ＴＳ４　｜1，2｜
                　　＊　k　is ＜步长（k）＞ and M is １
                　　当 the network commands TS1 up for ８ sub－frames
                　　那么the uplink timing follows the specification
                　　例子：
                　　　| 步长（k） |
                　　　| ２ |
                """)
            .get(0);
    assertThat(testCase.plan()).isEqualTo(PLAN);
    assertThat(testCase.id()).isEqualTo("LAB-01/2");
    assertThat(testCase.name()).isEqualTo("步长，（一）");
    assertThat(testCase.description()).isEqualTo("规则：每 M 个子帧调整一次。");
    assertThat(testCase.steps().get(0).text()).isEqualTo("假如a call on uplink slots TS1,TS2");
  }

  @ParameterizedTest
  @CsvSource({
    "M is 1,M is 1。,U+3002 (ideographic full stop)",
    "k is,к is,U+043A (cyrillic small letter ka)",
    "Feature:,功能:,\"# language: zh-CN\" or \"# language: zh-TW\"",
    "Feature:,#language: cn¶功能:,zh-CN"
  })
  void whatCannotWorkIsNamed(String right, String wrong, String advice) {
    assertThatThrownBy(() -> compile(ENGLISH.replace(right, wrong.replace('¶', '\n'))))
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "zh-CN,GB18030,步长",
    "zh-TW,Big5,步長",
    "ja,Shift_JIS,表",
    "ko,EUC-KR,시험",
    "ru,windows-1251,Шаг",
    "ru,KOI8-R,Шаг",
    "pl,windows-1250,Krok ł",
    "de,windows-1252,Größe",
    "zh-CN,UTF-16LE,步长"
  })
  void aFileInACodePageGivesTheSameScenario(
      String language, Charset charset, String name, @TempDir Path dir) throws IOException {
    String text = translate(ENGLISH.replace(": S\n", ": " + name + "\n"), language);
    Path file = Files.write(dir.resolve("a.feature"), text.replace("\n", "\r\n").getBytes(charset));
    List<String> guesses = new ArrayList<>();
    assertThat(new Decoding(guesses::add).during(() -> FeatureFiles.read(List.of(file))))
        .containsExactly(new FeatureSource(file.toString(), text));
    assertThat(guesses).hasSize(charset.name().startsWith("UTF") ? 0 : 1);
  }

  @Test
  void whereCucumberReadsTheFileItselfALineThatNeedsTidyingIsRefused() {
    assertThat(Suite.byLine("a", ENGLISH)).containsOnlyKeys(2);
    assertThatThrownBy(() -> Suite.byLine("a", ENGLISH.replace("Given ", "Given\u00a0")))
        .hasMessageStartingWith("a:3: Cucumber would drop");
  }
}
