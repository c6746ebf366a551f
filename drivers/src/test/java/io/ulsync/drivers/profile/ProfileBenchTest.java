package io.ulsync.drivers.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.csv.Samples;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.fdd.FddScript;
import io.ulsync.oracle.fdd.FddSweep;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The shipped example benches, on a pseudo-terminal and a loopback socket. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class ProfileBenchTest {
  private static final Plan PLAN = Samples.ss(8180, 40);
  private static final String NO_ERROR = "+0,\"No error\"";

  @TempDir Path dir;
  private MockBench mock;
  private Bench bench;
  private Session session;

  private void open(String text, UeSettings settings, boolean standard) throws IOException {
    mock = new MockBench(settings, dir);
    mock.standard = standard;
    bench = Bench.read(mock.benchFile(text));
    session = Session.open(bench.connector(), bench.retry(), Transcript.recording());
  }

  private void open(String text) throws IOException {
    open(text, UeSettings.defaults(), false);
  }

  private static String scpi() throws IOException {
    return Samples.example("dialect-and-scpi.toml");
  }

  private static String impatient() throws IOException {
    return scpi().replace("timeout = 5", "timeout = 0.3");
  }

  private Judgement judge(Plan plan) {
    return session.run(plan, bench.declarations()).judge(bench.declarations());
  }

  private void tamper(String prefix, int times, UnaryOperator<String> change) {
    AtomicInteger left = new AtomicInteger(times);
    mock.tamper =
        (command, answer) ->
            command.startsWith(prefix) && left.getAndDecrement() > 0
                ? change.apply(String.join("\n", answer)).lines().toList()
                : answer;
  }

  @AfterEach
  void close() throws IOException {
    if (session != null) {
      session.close();
    }
    mock.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect-and-scpi.toml", "dialect.toml"})
  void passesAGoodUeAndTearsDown(String example) throws IOException {
    open(Samples.example(example));
    assertThat(session.identity()).isEqualTo(new Identity("Example Radio", "ER-1", "2.0", "42"));
    Outcome.Measured outcome = (Outcome.Measured) session.run(PLAN, bench.declarations());
    assertThat(outcome.judge(bench.declarations()).verdict()).isEqualTo(Verdict.PASS);
    // The emulator starts 20 chips early, which the analyser gives as a delay of -15.625 us.
    assertThat(outcome.trace().reading(0, 0)).isEqualTo(Chips.whole(20).units());
    assertThat(outcome.trace().reading(0, 2)).isEqualTo(Trace.MISSING);
    session.close();
    assertThat(mock.ue.inLabMode()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dialect-and-scpi.toml", "dialect.toml"})
  void failsAFaultyUeWithoutRunningItAgain(String example) throws IOException {
    open(
        Samples.example(example),
        UeSettings.defaults().withFault(Fault.named("stale-k").orElseThrow()),
        false);
    Judgement judgement = judge(PLAN);
    assertThat(judgement.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(judgement.reason()).contains("k = 2");
    assertThat(mock.ue.runs()).isEqualTo(1);
  }

  @Test
  void anInstrumentMayHaveItsHeadersOn() throws IOException {
    open(scpi());
    mock.tamper =
        (command, answer) ->
            command.startsWith("AT")
                ? answer
                : answer.stream().map(line -> ":" + command.split("\\?")[0] + " " + line).toList();
    assertThat(judge(PLAN).verdict()).isEqualTo(Verdict.PASS);
    assertThat(mock.ue.runs()).isEqualTo(1);
  }

  @Test
  void aDialectRunsEveryProcedureAndALoop() throws IOException {
    open(Samples.example("dialect.toml"));
    assertThat(Stream.of(Samples.usts(), Samples.fdd(), Samples.loop()).map(this::judge))
        .allSatisfy(
            judgement ->
                assertThat(judgement.verdict()).as(judgement.reason()).isEqualTo(Verdict.PASS));
  }

  @ParameterizedTest
  @CsvSource({"accepted, CONFORMS", "refused, CHANGE_REFUSED"})
  void aDialectSweepsChangesACallAndMayLackAChannel(String changes, ReasonCode code)
      throws IOException {
    open(
        Samples.example("dialect.toml"),
        UeSettings.defaults().with("fdd-release", "6").with("fdd-changes", changes),
        false);
    FddPlan common = new FddPlan(Map.of(), List.of(FddEvent.S_CCPCH, FddEvent.F_TPICH));
    Judgement sweep = judge(new FddSweep(common, List.of(FddParameter.MBSFN)));
    assertThat(sweep.verdict()).as(sweep.reason()).isEqualTo(Verdict.PASS);
    assertThat(sweep.lacking().names()).containsExactly("F-TPICH", "MBSFN");
    FddScript script = new FddScript();
    script.judge(FddEvent.E_HICH);
    script.change(FddParameter.TTI, 2);
    script.judge(FddEvent.E_HICH);
    assertThat(judge(script.plan().orElseThrow()).code()).isEqualTo(code);
  }

  @Test
  void theSerialExampleSpeaksTheTestInterface() throws IOException {
    open(Samples.example("serial.toml"), UeSettings.defaults(), true);
    assertThat(judge(PLAN).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aStandardUeWorksBesideAMappedInstrument() throws IOException {
    String text = scpi();
    String measurement = text.substring(text.indexOf("[measurement]"));
    String links = text.substring(text.indexOf("[links"), text.indexOf("# USTS"));
    open(
        "[ue]\naddress = '/dev/ttyUSB0'\n" + links + measurement,
        UeSettings.defaults().with("capabilities", "SS SF1"),
        true);

    assertThat(session.identity().emulator()).isTrue();
    assertThat(session.capabilities().tokens()).containsExactly("SS", "SF1");
    assertThat(judge(PLAN).verdict()).isEqualTo(Verdict.PASS);
    assertThat(mock.commands)
        .containsSubsequence("AT%TNEW=\"SS\",8180", "ABOR", "INIT", "FETC:TIM? 0,64")
        .noneMatch(line -> line.startsWith("AT%TGET"));
  }

  @Test
  void whatTheProfileCannotDoIsNotApplicable() throws IOException {
    open(scpi().replace("{ts2},", "{_},"));
    Map<Plan, String> reasons =
        Map.of(
            Samples.usts(),
            "no USTS readings",
            Samples.loop(),
            "lacks HOLD",
            PLAN,
            "does not read TS2",
            Samples.quiet(0, 9000),
            "at most 8192");
    reasons.forEach(
        (plan, reason) -> {
          assertThat(judge(plan).verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
          assertThat(judge(plan).reason()).contains(reason);
        });
    assertThat(mock.ue.runs()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 = \"QPSK\", | | ss-downlink with bits = \"2\"",
        "ss-symbols = | # | no command for ss-symbols",
        "max-ticks = 8192 | only.new.start = [0] | new with start = \"8180\"",
        "max-ticks = 8192 | max-line = 20 | in a line of 20 characters"
      })
  void soIsAValueThatItCannotSend(String from, String to, String reason) throws IOException {
    open(scpi().replace(from, to == null ? "" : to));
    assertThat(judge(PLAN).verdict()).isEqualTo(Verdict.NOT_APPLICABLE);
    assertThat(judge(PLAN).reason()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        // A lost row, a row from outside the test, a repeated row, no result, and a reliability
        // code.
        "99 | ,8185(,[^,]+){6} | '' | INCONCLUSIVE",
        "1 | ,8185(,[^,]+){6} | '' | PASS",
        "99 | ^0, | '0,8179,1E-6,1E-6,NAN,NAN,NAN,NAN,' | PASS",
        "99 | (,8185(,[^,]+){6}) | $1$1 | PASS",
        "99 | ,8185,[^,]+ | ,8185,NCAP | INCONCLUSIVE",
        "99 | ^0, | '3,' | INCONCLUSIVE",
        // A changed digit, a lost field, and two readings of one burst.
        "1 | ,8185,-1 | ,8185,-2 | PASS",
        "99 | ,8185,[^,]+ | ,8185 | ERROR",
        "99 | ,8186, | ',8185,' | ERROR"
      })
  void aDamagedReplyNeverFailsAGoodUe(int times, String regex, String replacement, Verdict verdict)
      throws IOException {
    open(scpi());
    tamper("FETC:TIM? 0,", times, answer -> answer.replaceFirst(regex, replacement));
    assertThat(judge(PLAN).verdict()).isEqualTo(verdict);
  }

  @Test
  void anInstrumentsErrorIsAnErrorThatNamesTheLink() throws IOException {
    open(scpi().replace("\"INIT\"", "\"INTI\""));
    Judgement judgement = judge(PLAN);
    assertThat(judgement.verdict()).isEqualTo(Verdict.ERROR);
    assertThat(judgement.reason()).contains("Link analyser", "refused INTI", "Undefined header");
  }

  @Test
  void aRefusedQueryGivesTheInstrumentsReason() throws IOException {
    open(impatient().replace("FETC:TIM?", "FETC:TIME?"));
    assertThat(judge(PLAN).reason()).contains("refused FETC:TIME? 0,64", "Undefined header");
  }

  @Test
  void aLateReplyIsNeverAReading() throws IOException {
    open(impatient());
    AtomicReference<String> held = new AtomicReference<>();
    AtomicInteger stage = new AtomicInteger();
    mock.tamper =
        (command, answer) -> {
          if (command.startsWith("FETC") && stage.compareAndSet(0, 1)) {
            held.set(answer.get(0).replace(",-1.5", ",-2.5"));
            return List.of();
          }
          // It comes just before the answer to the same query in the next attempt.
          return command.startsWith("FETC") && stage.compareAndSet(1, 2)
              ? List.of(held.get(), answer.get(0))
              : answer;
        };
    Outcome outcome = session.run(PLAN, bench.declarations());
    assertThat(outcome.judge(bench.declarations()).verdict()).isEqualTo(Verdict.PASS);
    assertThat(outcome.tries()).hasSize(3);
    assertThat(outcome.tries().get(0).problem()).contains("did not answer FETC");
    assertThat(outcome.tries().get(1).problem()).contains("out of step");
  }

  @Test
  void aChangedEchoRepeatsTheScenario() throws IOException {
    open(scpi());
    tamper("AT^SYNC", 1, answer -> answer.replace("=1", "=7"));
    Outcome outcome = session.run(PLAN, bench.declarations());
    assertThat(outcome.tries().get(0).problem()).contains("Link ue", "echo");
    assertThat(outcome.judge(bench.declarations()).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void unsolicitedLinesAreNotRows() throws IOException {
    open(Samples.example("dialect.toml"));
    tamper("AT^ADV", 99, answer -> answer.replaceFirst("\n", "\n+CREG: 1,TS1,7\n"));
    assertThat(judge(PLAN).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aRunThatNeverEndsIsAnError() throws IOException {
    open(impatient() + "[retry]\nattempts = 1");
    tamper("STAT:MEAS?", Integer.MAX_VALUE, answer -> "RUN");
    assertThat(judge(PLAN).reason()).contains("Link analyser", "did not report the end of the run");
  }

  @Test
  void aSilentInstrumentDoesNotKeepTheUeFromItsTeardown() throws IOException {
    open(impatient().replace("teardown = [\"ABOR\"]", "teardown = [\"ABOR\", \"*CLS\"]"));
    mock.tamper = (command, answer) -> answer.contains(NO_ERROR) ? List.of() : answer;
    session.close();
    assertThat(mock.commands).doesNotContain("*CLS");
    assertThat(mock.ue.inLabMode()).isFalse();
  }

  @Test
  void aFailedSetUpTearsDownWhatWasOpened() {
    assertThatThrownBy(() -> open(scpi().replace("*RST", "*RTS")))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Link analyser (tcp://127.0.0.1:");
    assertThat(mock.commands).contains("AT^LAB=1", "AT^LAB=0");
  }
}
