package io.ulsync.drivers.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@EnabledOnOs(OS.LINUX)
class CommandPathsTest {
  @TempDir Path dir;

  /** A file whose name ends in * is executable. BENCH stands for the bench file's folder. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./ue               | bench/ue*                | BENCH/ue
          ./ue               | work/ue*                 | ./ue
          ./ue               | bench/ue* work/ue*       | BENCH/ue
          ./ue               | bench/ue work/ue*        | ./ue
          ./ue               | bench/ue/main.c work/ue* | ./ue
          ./ue               | work/other*              | BENCH/ue
          build/ue -v        | bench/build/ue*          | BENCH/build/ue -v
          ../out/ue          | out/ue* bench/a          | BENCH/../out/ue
          ue                 | bench/ue*                | ue
          /bin/sh ./ue.sh    | bench/ue.sh              | /bin/sh BENCH/ue.sh
          sh ./ue.sh         | bench/ue.sh work/ue.sh   | sh ./ue.sh
          sh a/b . .. ./log  | bench/a/b                | sh a/b . .. ./log
          """)
  void aPathIsFoundBesideTheFileOrElseInTheWorkingFolder(
      String command, String files, String expected) throws IOException {
    for (String name : files.split(" ", -1)) {
      Path file = dir.resolve(name.replace("*", ""));
      Files.createDirectories(file.getParent());
      assertThat(Files.createFile(file).toFile().setExecutable(name.endsWith("*"))).isTrue();
    }
    Path bench = dir.resolve("bench");
    List<String> words =
        CommandPaths.resolve(CommandWords.split(command), bench, dir.resolve("work"));
    assertThat(String.join(" ", words)).isEqualTo(expected.replace("BENCH", bench.toString()));
  }
}
