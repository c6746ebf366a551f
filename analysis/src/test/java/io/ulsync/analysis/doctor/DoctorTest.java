package io.ulsync.analysis.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.analysis.Printer;
import io.ulsync.analysis.doctor.TamperedUe.Tamper;
import io.ulsync.drivers.Connector;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Verdict;
import io.ulsync.steps.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class DoctorTest {
  private static final String ALL = "SS 8PSK SF1 USTS FDD SUM HOLD";
  private static final Pattern CITATION =
      Pattern.compile(
          "(?m)^(FIX|warn) .*\\R(?: .*breaks this:\\R)? +docs/test-interface.md, \"(.*?)\": (.*)$");

  private record Visit(boolean ready, String out) {}

  private static Visit visit(TamperedUe ue, boolean gentle) {
    return visit(Bench.defaults(), ue.connector(), gentle);
  }

  private static Visit visit(Bench bench, Connector connector, boolean gentle) {
    Printed out = new Printed(new ArrayList<>());
    boolean ready = new Doctor(out, gentle).examine(bench, connector);
    return new Visit(ready, String.join("\n", out.lines()));
  }

  private record Printed(List<String> lines) implements Printer {
    @Override
    public void line(String text) {
      lines.add(text);
    }

    @Override
    public void status(String text) {}

    @Override
    public void table(List<List<String>> rows) {
      rows.forEach(row -> line(String.join(" ", row)));
    }
  }

  static List<Flaw> flaws() {
    return Flaw.all();
  }

  @ParameterizedTest
  @MethodSource("flaws")
  void citesTheRuleThatIsBrokenAndAsksForAFixOnlyIfARunIsSpoiled(Flaw flaw) throws IOException {
    Visit visit = visit(flaw.ue(), false);
    assertThat(visit.ready()).as(visit.out()).isEqualTo(!flaw.spoils());
    List<MatchResult> citations = CITATION.matcher(visit.out()).results().toList();
    assertThat(citations)
        .as(visit.out())
        .anyMatch(
            cited ->
                cited.group(3).contains(flaw.words())
                    && cited.group(1).equals(flaw.spoils() ? "FIX" : "warn"));
    String page = Files.readString(Path.of("../docs/test-interface.md"));
    for (MatchResult cited : citations) {
      assertThat(page).containsPattern("(?m)^#+ `?" + Pattern.quote(cited.group(2)));
    }
  }

  /**
   * Holds the table of flaws to the truth. It runs the whole suite for each, so only on request.
   */
  @ParameterizedTest
  @MethodSource("flaws")
  @EnabledIfSystemProperty(named = "ulsync.flaws", matches = "true")
  void theSuiteIsSpoiledByJustTheFlawsThatSaySo(Flaw flaw) {
    String trouble = trouble(flaw.ue(), "@ss or @usts or @fdd");
    assertThat(!trouble.isEmpty()).as(trouble).isEqualTo(flaw.spoils());
  }

  private static final class Shipped {
    static final Suite SUITE = Suite.shipped(List.of());
  }

  /** The first scenario that applies and does not pass. */
  private static String trouble(TamperedUe ue, String tags) {
    try (Session session =
        Session.open(ue.connector(), new RetryPolicy(3, Duration.ZERO), Transcript.discarding())) {
      Declarations declarations = Declarations.defaults();
      return Shipped.SUITE.select(tags).stream()
          .map(
              test ->
                  Map.entry(test.id(), session.run(test.plan(), declarations).judge(declarations)))
          .filter(
              result ->
                  !Set.of(Verdict.PASS, Verdict.NOT_APPLICABLE)
                      .contains(result.getValue().verdict()))
          .map(result -> result.getKey() + ": " + result.getValue().reason())
          .findFirst()
          .orElse("");
    } catch (IOException e) {
      return e.getMessage();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {ALL, "SS", "SS SUM", "SS HOLD", "USTS", "USTS SUM HOLD", "FDD", "FDD SUM"})
  void findsNothingInTheEmulatorAndLeavesItUsable(String capabilities) {
    for (boolean realTime : List.of(false, true)) {
      TamperedUe ue = new TamperedUe(capabilities, realTime, TamperedUe.NONE);
      Visit visit = visit(ue, false);
      assertThat(visit.out())
          .contains("checks passed", "The bench is ready.")
          .doesNotContain("warn", "Left out");
      assertThat(ue.running()).isFalse();
      assertThat(ue.nanoTime()).as("air time").isLessThan(Duration.ofSeconds(8).toNanos());
      assertThat(trouble(ue, "@SS-STEP-01")).isEmpty();
    }
  }

  @Test
  void anEchoThatDiffersMustBeFixedOnlyWhereARunReliesOnIt() {
    for (String capabilities : List.of("SS", "SS SUM")) {
      TamperedUe ue = new TamperedUe(capabilities, true, TamperedUe.NONE);
      ue.echo =
          command ->
              capabilities.equals("SS")
                  ? command.replace("\"", "")
                  : command.toLowerCase(Locale.ROOT);
      Visit visit = visit(ue, false);
      assertThat(visit.out()).contains("Echo a command exactly as it arrived");
      assertThat(visit.ready()).as(visit.out()).isEqualTo(capabilities.contains("SUM"));
    }
  }

  @Test
  void aStoreThatIsEnoughForTheSuiteIsNoBreach() {
    // With 120 characters a line, the suite needs far fewer lines than the table's 270.
    Visit visit = visit(new TamperedUe("SS", true, Tampers.stores("SSTX", 250)), false);
    assertThat(visit.out()).contains("The bench is ready.").doesNotContain("warn");
  }

  @ParameterizedTest
  @ValueSource(strings = {ALL, "SS"})
  void damageOnTheLinkIsNotBlamedOnTheDevice(String capabilities) {
    for (int seed = 0; seed < 5; seed++) {
      Random random = new Random(seed);
      Tamper noisy =
          (command, ue) -> {
            String answer = ue.pass(command);
            return switch (command.startsWith("AT%TGET") ? random.nextInt(40) : -1) {
              case 0 -> answer.replaceFirst("(%TGET: \\d+,)\\d", "$19");
              case 1, 2, 3, 4 -> "\r\n+CREG: 1\r\n" + answer;
              default -> answer;
            };
          };
      assertThat(visit(new TamperedUe(capabilities, true, noisy), false).out())
          .contains("The bench is ready.")
          .doesNotContain("warn");
    }
  }

  @Test
  void aDeviceThatAWrongLineBringsDownIsReadyButMustBeReset(@TempDir Path dir) throws IOException {
    Bench impatient =
        Bench.read(Files.writeString(dir.resolve("bench.toml"), "[retry]\nreconnect = 0\n"));
    Tamper fragile =
        (command, ue) -> {
          if (command.length() > 120) {
            ue.memory.put("hung", "");
          }
          return ue.memory.containsKey("hung") ? "" : ue.pass(command);
        };
    Visit visit = visit(impatient, new TamperedUe("SS", true, fragile).connector(), false);
    assertThat(visit.ready()).as(visit.out()).isTrue();
    assertThat(visit.out()).contains("Reset it before a run", "--gentle");
  }

  @Test
  void aGentleDoctorProvokesNoRefusal() {
    Tamper counting =
        (command, ue) -> {
          boolean cutShort = command.startsWith("AT%TNEW") && ue.running();
          String answer = ue.pass(command);
          assertThat(cutShort || answer.contains("ERROR")).as(command).isFalse();
          return answer;
        };
    assertThat(visit(new TamperedUe(ALL, true, counting), true).out())
        .contains("Left out", "The bench is ready.");
  }

  @Test
  void aProfileIsNotHeldToTheInterface() {
    Bench profile = Bench.read(Path.of("../examples/benches/dialect.toml"));
    assertThat(visit(profile, new TamperedUe("SS", true, TamperedUe.NONE).connector(), false).out())
        .contains("short run")
        .doesNotContain("checks passed");
  }

  @Test
  void theIdentityHasOneLine() {
    Visit visit = visit(new TamperedUe(ALL, false, TamperedUe.NONE), true);
    assertThat(visit.out().lines())
        .filteredOn(line -> line.contains("identity"))
        .singleElement()
        .asString()
        .contains("ulsync emulator");
  }
}
