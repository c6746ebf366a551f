package io.ulsync.steps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.steps.glue.Phrases;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.FeatureSource;
import io.ulsync.steps.suite.Suite;
import io.ulsync.steps.suite.SuiteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureCheckTest {
  private static final String CALL =
      """
      Feature: F
        Scenario: S
          Given a call on uplink slots TS1 and TS2
          And one QPSK SS symbol in TS4
          And k is 2 and M is 1
      """;
  private static final String WHOLE =
      CALL
          + """
              And the call starts at SFN' 10
              When the network commands TS1 up for 8 sub-frames
              Then the uplink timing follows the specification
          """;

  private static Suite compile(String text) {
    return Suite.compile(List.of(new FeatureSource("a.feature", text)), List.of());
  }

  /**
   * The steps follow the five lines of a valid call; ";" starts a line and "!" stands for the
   * table's bar.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          Given a call on uplink slots TS0 and TS1                         | 6 | TS0 is always downlink
          Given the downlink:;!slot!SF!;!TS4!4!                            | 6 | SF 4 is not used in the downlink
          Given the downlink:;!slot!SS symbols!;!TS4!none!                 | 6 | no SS symbol
          Given the downlink:;!slot!codes!;!TS4!1, 2!;!TS4!2!              | 6 | Code 2 is used twice in TS4
          Given the downlink:;!slot!SF!;!TS4!1!;!TS4!16!                   | 6 | whole code tree
          Given the downlink:;!slot!codes!modulation!;!TS4!1!QPSK!;!TS4!2!8PSK! | 6 | one modulation
          Given the downlink:;!slot!code!;!TS4!1!                          | 6 | cannot have this column "code"
          Given the downlink:;!slot!;!TS1!                                 | 6 | TS1 is always uplink
          Given the downlink:;!slot!SS symbols!;!TS4!sixteen!              | 6 | at SF 16 cannot have
          Given the downlink:                                              | 6 | needs a table
          Given the downlink:;!slot!SF!;!TS4!                              | 8 | as many cells as the header
          Given k is 9 and M is 1                                          | 6 | k is 9, but it must be from 1 to 8
          Given k is 1 and M is 99999999999                                | 6 | not a whole number
          Given one QPSK SS symbol in TS2;When the network commands nothing for 1 sub-frame | 7 | every uplink slot comes before
          When the network commands nothing for 3 sub-frames;And k becomes 1 at once        | 7 | SFN' 3 is in mid-frame
          When k becomes 1 at SFN' 9                                       | 6 | mid-frame
          When the network commands TS3 up for 1 sub-frame                 | 6 | TS3 is not an uplink slot
          When the network commands TS1 up and TS1 down for 1 sub-frame    | 6 | commanded twice
          When the network sends "110" on TS4 code 1 for 1 sub-frame       | 6 | each word has 2 bits
          When the network sends "11" on TS4 code 2 for 1 sub-frame        | 6 | no code 2 in TS4
          When the network comands TS1 up and TS2 down for 4 sub-frames    | 6 | nearest known phrase is "the network commands TS1 up and TS2 down for 8
          When the cell sends TAB 1 for 2 frames                           | 6 | a step of USTS, in a scenario of SS
          Then the SS symbols control these slots:;!SFN'!slots!;!1!TS1!    | 6 | the symbols control TS2, not TS1
          Given the cell closes the loop on a UE that is 1 chip late       | 6 | one uplink slot
          Wenn the network commands nothing for 1 sub-frame                | 6 | cannot stand here
          Scenario: T;given k is 1 and M is 1                              | 7 | read as a description
          Scenario Outline: T;Given k is <k> and M is 1;Examples:;!k!      | 8 | have no rows
          Scenario: S                                                      | 6 | is also that of a.feature:2
          Scenario: T;Given a downlink DPCH with offset T 150              | 7 | from 0 to 149
          Scenario: T;When the cell reports over FACH that the UE is 1,000 chips late | 7 | in two ways
          Given K is 1 and m is 3 | 6 | in that letter case
          Scenario: T;Then the E-HICH is at 5120 chips                     | 7 | is at -17920 chips
          Scenario: T;Given a USTS cell with scrambling code 1;And the UE is given scrambling code 1, DPCCH code 0 and DPDCH code 3 at SF 4 | 8 | different halves
          Scenario: T;When the cell reports over FACH that the UE is 0.1 chip late | 7 | multiple of 1/8
          """)
  void aProblemIsNamedWithItsLine(String steps, int line, String cause) {
    assertThatThrownBy(() -> compile(CALL + steps.replace(';', '\n').replace('!', '|') + "\n"))
        .isInstanceOf(SuiteException.class)
        .hasMessageStartingWith("a.feature:" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void theProblemsOfAllFilesAreReportedTogether() {
    List<FeatureSource> sources =
        List.of(
            new FeatureSource("a.feature", "Scenario: no feature\n"),
            new FeatureSource("b.feature", CALL + "When it rains\n"));
    assertThatThrownBy(() -> Suite.compile(sources, List.of()))
        .hasMessageContainingAll("a.feature:1:", "b.feature:6:");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Feature: F\nScenario: S\n",
        CALL,
        CALL + "Then the uplink timing follows the specification",
        CALL + "When the network commands TS1 up for 8 sub-frames"
      })
  void aScenarioThatJudgesNothingIsAnError(String text) {
    try (Runner runner = Runner.connect(Bench.defaults())) {
      assertThat(
              runner
                  .run(compile(text).cases().get(0))
                  .outcome()
                  .judge(Declarations.defaults())
                  .verdict())
          .isEqualTo(Verdict.ERROR);
    }
  }

  @Test
  void idsStayWhenLinesMoveAndRowsAreAdded() {
    String outline =
        "Feature: F\n"
            + "%s@LAB-07\n"
            + "Scenario Outline: S\n"
            + "Given a call on uplink slot TS1\n"
            + "And k is <k> and M is <M>\n"
            + "Examples:\n"
            + "|k|M|\n"
            + "%s|2|3|\n";
    assertThat(compile(outline.formatted("", "")).cases())
        .map(TestCase::id)
        .containsExactly("LAB-07/2_3");
    assertThat(compile(outline.formatted("\nScenario: New one\n", "|3|2|\n")).cases())
        .map(TestCase::id)
        .containsExactly("F.New-one", "LAB-07/3_2", "LAB-07/2_3");
  }

  @Test
  void theHashFollowsTheStepsAndNotTheLayout() {
    assertThat(compile("# A comment\n" + WHOLE.replace("    ", "\t")).hash())
        .isEqualTo(compile(WHOLE).hash());
    assertThat(compile(WHOLE.replace("for 8", "for 9")).hash()).isNotEqualTo(compile(WHOLE).hash());
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void aFileAsAWordProcessorSavesItGivesTheSamePlan(String charset, boolean mark, @TempDir Path dir)
      throws IOException {
    String typed =
        WHOLE
            .replace("SFN'", "SFN\u2019")
            .replace("k is", "k\u00a0is")
            .replace("TS1 up", "ts1  UP")
            .replace("\n", "  \r\n");
    Files.write(dir.resolve("A.FEATURE"), ((mark ? "\ufeff" : "") + typed).getBytes(charset));
    assertThat(Suite.compile(FeatureFiles.read(List.of(dir)), List.of()).cases().get(0).plan())
        .isEqualTo(compile(WHOLE).cases().get(0).plan())
        .isNotNull();
  }

  @Test
  void aFilePastTheLimitsIsRefused(@TempDir Path dir) throws IOException {
    Path big = Files.writeString(dir.resolve("big.feature"), WHOLE + "#".repeat(1 << 20));
    assertThatThrownBy(() -> FeatureFiles.read(List.of(big)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("big.feature");
    String wide =
        "Feature: F\nScenario Outline: S\n"
            + "Given k is <k> and M is 1\n".repeat(1000)
            + "Examples:\n|k|\n"
            + "|1|\n".repeat(1000);
    assertThatThrownBy(() -> compile(wide)).hasMessageContaining("over 100000 steps");
  }

  @Test
  void aSuiteTooLargeToHoldIsRefusedWhereItOverflows() {
    // 2,320 cycles of SFN' on 32 channels, at 65 bytes each, are 4.8 MB: the seventh scenario
    // overflows.
    String scenario =
        "Scenario: S%d\n"
            + "Given a call on uplink slot TS1\n"
            + "And the downlink:\n"
            + "|slot|codes|\n"
            + "|TS4|1-16|\n"
            + "|TS5|1-16|\n"
            + "And k is 2 and M is 1\n"
            + "When the network commands TS1 up for 19000000 sub-frames\n"
            + "Then the uplink timing follows the specification\n";
    String text =
        IntStream.range(0, 500)
            .mapToObj(scenario::formatted)
            .collect(Collectors.joining("", "Feature: F\n", ""));
    assertThatThrownBy(() -> compile(text))
        .hasMessageStartingWith("a.feature:" + (2 + 6 * 9) + ": ")
        .hasMessageContaining("over 32 MB")
        .hasMessageNotContaining("\n");
  }

  @Test
  void everyDocumentedExampleIsAKnownStep() {
    String scenarios =
        Phrases.all().stream()
            .map(
                entry ->
                    "Scenario: "
                        + entry.example()
                        + "\n"
                        + entry.keyword()
                        + " "
                        + entry.example()
                        + "\n")
            .map(text -> "Feature: F\n" + text)
            .map(
                text -> {
                  try {
                    return compile(text).hash();
                  } catch (SuiteException e) {
                    // Out of its context a step may well be refused, but it must be recognised.
                    return e.getMessage();
                  }
                })
            .collect(Collectors.joining("\n"));
    assertThat(scenarios)
        .contains("a.feature:3")
        .doesNotContain("Undefined step", "matches more than one");
  }

  @Test
  void theManualListsExactlyTheShippedSteps() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../docs/steps.md")).stream()
            .filter(line -> line.matches("\\| `(Given|When|Then) .*"))
            .toList();
    assertThat(rows)
        .containsExactlyElementsOf(
            Phrases.all().stream()
                .map(
                    entry ->
                        "| `"
                            + entry.keyword()
                            + " "
                            + entry.example()
                            + "` | "
                            + entry.meaning()
                            + " |")
                .toList());
  }
}
