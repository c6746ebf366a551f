package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files in other scripts and code pages, through the command line. */
@Tag("slow")
class ForeignFilesTest {
  private static final String STEPS =
      """
      * a call on uplink slot TS1
      * one QPSK SS symbol in TS4
      * k is 8 and M is 1
      * the network commands TS1 up for 4 sub-frames
      * the uplink timing follows the specification
      """;

  @TempDir Path dir;

  private Path save(String name, String text, String charset) throws IOException {
    return Files.write(dir.resolve(name), text.getBytes(Charset.forName(charset)));
  }

  @Test
  void aGuessIsAnnouncedAndChineseNamesLineUp() throws IOException {
    String text = "# language: zh-CN\n功能: 同步\n场景: 步长\n" + STEPS + "场景: k8\n" + STEPS;
    Cli listed = Cli.call("list", save("a.feature", text, "GB18030")).exits(0);
    assertThat(listed.err()).containsOnlyOnce("read as GB18030, which is a guess");
    // Two characters of two columns each, against two of one.
    assertThat(listed.out()).contains("同步.步长  35 ms", "同步.k8    35 ms");
  }

  @Test
  void theNamedEncodingHoldsForEveryFileAndSurvivesResume() throws IOException {
    Path feature = save("a.feature", "Feature: Łódź\nScenario: Żółć\n" + STEPS, "windows-1250");
    Path bench = save("bench.toml", "name = \"Wrocław\"\n", "windows-1250");
    Path run = dir.resolve("run");
    Cli first = Cli.call("run", feature, "--bench", bench, "--encoding", "cp1250", "--out", run);
    assertThat(first.exits(0).err()).isEmpty();
    assertThat(Cli.call("run", "--resume", run).exits(0).err()).isEmpty();
    assertThat(Cli.verdicts(run)).containsOnlyKeys("Łódź.Żółć");
    assertThat(Files.readString(run.resolve("summary.html"))).contains("Wrocław");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run", "doctor", "list", "explain", "qualify", "export", "judge", "rejudge"})
  void everyCommandThatReadsAUsersFileTakesTheFlag(String command) {
    assertThat(Cli.call(command, "--encoding", "hanzi").exits(2).err())
        .contains("There is no encoding \"hanzi\"");
  }

  @Test
  void aTitleThatIsNotUnderstoodNeverFailsAGoodUe() throws IOException {
    Path feature = save("a.feature", "Feature: F\n@LAB-01\nScenario: S\n" + STEPS, "UTF-8");
    Path run = dir.resolve("run");
    Path good = trace(4);
    assertThat(Cli.call("judge", "LAB-01", good, feature, "--out", run).exits(2).err())
        .contains("时延", "--unit us --sign delay");
    assertThat(run).doesNotExist();
    Cli.call("judge", "LAB-01", good, feature, "--out", run, "--unit", "us", "--sign", "delay")
        .exits(0);
    // No unit or sign mends a UE that stops half-way.
    Cli.call("judge", "LAB-01", trace(2), feature, "--out", dir.resolve("faulty")).exits(1);
  }

  /** A step of one chip is 0.78125 µs less delay, here rounded as a spreadsheet would. */
  private Path trace(int steps) throws IOException {
    return save(
        "t.csv",
        IntStream.range(0, 7)
            .mapToObj(
                tick ->
                    String.format(Locale.ROOT, "%d,%.2f\n", tick, -0.78125 * Math.min(tick, steps)))
            .collect(Collectors.joining("", "时延（微秒）\ntick,TS1\n", "")),
        "GB18030");
  }
}
