package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Shared code reaches a procedure through one interface in each module. USTS stands for them all
 * here. The budgets add up to less than 15 files.
 */
class ProcedureBoundaryTest {
  /** A comment, or a literal that may hold what looks like one. */
  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\]++)*+\"|'(?:\\\\.|[^'\\\\])++'|//[^\n"
              + "]*|/\\*.*?\\*/");

  /** In USTS, UstsPlan and call.usts(), but not in "adjusts". */
  private static final Pattern NAME = Pattern.compile("USTS|Usts|(?<![A-Za-z])usts");

  @ParameterizedTest
  @CsvSource({
    "oracle, 4",
    "emulator, 2",
    "drivers, 2",
    "radio, 0",
    "reports, 1",
    "steps, 3",
    "analysis, 1",
    "cli, 0"
  })
  void fewSharedFilesNameAProcedure(String modules, int budget) throws IOException {
    List<Path> naming = new ArrayList<>();
    for (String module : modules.split(" ", -1)) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          if (!file.getParent().endsWith("usts") && namesUsts(Files.readString(file))) {
            naming.add(file.getFileName());
          }
        }
      }
    }
    assertThat(naming).hasSizeLessThanOrEqualTo(budget);
  }

  @Test
  void codeAndStringsCountAndCommentsDoNot() {
    assertThat(
            List.of("call.usts();", "new UstsPlan()", "a(\"see // USTS\");", "c = '\"'; USTS_TPC"))
        .allMatch(ProcedureBoundaryTest::namesUsts);
    assertThat(List.of("a(); // USTS", "/** The \"USTS\"\n */ a();", "a(\"adjusts\");"))
        .noneMatch(ProcedureBoundaryTest::namesUsts);
  }

  private static boolean namesUsts(String source) {
    String code = COMMENT_OR_LITERAL.matcher(source).replaceAll(ProcedureBoundaryTest::literal);
    return NAME.matcher(code).find();
  }

  private static String literal(MatchResult found) {
    return found.group().startsWith("/") ? " " : Matcher.quoteReplacement(found.group());
  }
}
