package io.ulsync.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Finding;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Measurement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddParameter;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.fdd.FddScript;
import io.ulsync.oracle.fdd.FddSweep;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sweeps, changes in mid-call and optional channels, over links that cannot all be trusted. */
class RefusalsTest {
  private static final String UNSUPPORTED = "\r\n+CME ERROR: 4\r\n";

  private static Plan change() {
    FddScript script = new FddScript();
    script.judge(FddEvent.E_HICH);
    script.change(FddParameter.TTI, 2);
    script.judge(FddEvent.E_HICH);
    script.change(FddParameter.TTI, 10);
    script.judge(FddEvent.E_HICH);
    return script.plan().orElseThrow();
  }

  private static Plan sweep(FddParameter parameter, FddEvent... events) {
    return new FddSweep(new FddPlan(Map.of(), List.of(events)), List.of(parameter));
  }

  private static Rig rig(boolean summed, String key, String value) {
    return new Rig((summed ? Rig.FULL : Rig.NO_SUM).with(key, value));
  }

  private static Rig rig(boolean summed) {
    return new Rig(summed ? Rig.FULL : Rig.NO_SUM);
  }

  private static Judgement judge(Rig rig, Plan plan) throws IOException {
    return rig.run(plan).judge(Declarations.defaults());
  }

  /** Answers in the UE's place, with the echo if the UE has it on. */
  private static Rig.Trouble answering(String result) {
    return (command, ue) -> (ue.apply("AT\r").startsWith("AT") ? command : "") + result;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void eachRoundOfACallIsRead(boolean summed) throws IOException {
    Rig rig = rig(summed);
    assertThat(judge(rig, change()).reason()).isEqualTo("All 3 checks fit the rules.");
    assertThat(rig.count("AT%TNEW")).isEqualTo(1);
    Rig stale = new Rig(Rig.faulty(rig.settings, "tti-change-keeps-e-hich"));
    assertThat(judge(stale, change()).findings()).extracting(Finding::tick).containsExactly(1);
  }

  @ParameterizedTest
  @CsvSource({
    "true, +CME ERROR: 3, CHANGE_REFUSED",
    "true, +CME ERROR: 4, CHANGE_REFUSED",
    "true, ERROR, CHANGE_REFUSED",
    "false, +CME ERROR: 3, CHANGE_REFUSED",
    "false, ERROR, CHANGE_REFUSED",
    "true, +CME ERROR: 50, LINK_FAULT"
  })
  void aDeviceMayDeclineAChange(boolean summed, String result, ReasonCode code) throws IOException {
    Rig rig = rig(summed).always("AT%FDSET", answering("\r\n" + result + "\r\n"));
    assertThat(judge(rig, change()).code()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void neitherDamageNorAResetPassesForARefusal(boolean summed) throws IOException {
    Rig damaged =
        rig(summed).at(1, "AT%FDSET", (command, ue) -> ue.apply(command.replace("FDSET", "FDSXT")));
    assertThat(judge(damaged, change()).verdict()).isEqualTo(Verdict.PASS);
    Rig reset = rig(summed);
    reset.at(
        1,
        "AT%FDSET",
        (command, ue) -> {
          reset.reset();
          return ue.apply(command);
        });
    assertThat(judge(reset, change()).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aQueryThatTheLinkTurnsIntoOneForALackingChannelIsAskedAgain() throws IOException {
    Rig rig =
        rig(true, "fdd-release", "7")
            .at(1, "AT%FDGET=\"E_DPCCH", (command, ue) -> ue.apply(command.replace("E_", "S_")));
    Judgement judgement =
        judge(rig, new FddPlan(Map.of(), List.of(FddEvent.E_DPCCH, FddEvent.S_DPCCH)));
    assertThat(judgement.verdict()).isEqualTo(Verdict.PASS);
    assertThat(judgement.lacking().names()).containsExactly("S-DPCCH");
  }

  @ParameterizedTest
  @CsvSource({
    "'AT%FDGET=\"UL_DPCCH', ERROR",
    "'AT%FDSET=\"DPCH\",77', ERROR",
    "'AT%FDGET=\"S_DPCCH', PASS"
  })
  void onlyWhatIsOptionalMayBeRefused(String refused, Verdict verdict) throws IOException {
    Rig rig = rig(true).always(refused, answering(UNSUPPORTED));
    assertThat(judge(rig, sweep(FddParameter.DPCH, FddEvent.UL_DPCCH, FddEvent.S_DPCCH)).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aChannelCannotBeRefusedAtOneOffset() throws IOException {
    Rig rig = rig(true);
    rig.always(
        "AT%FDGET", (command, ue) -> rig.count("AT%TNEW") == 88 ? UNSUPPORTED : ue.apply(command));
    assertThat(judge(rig, sweep(FddParameter.DPCH, FddEvent.E_HICH)).reason())
        .startsWith("The UE refuses the E-HICH with DPCH 87, but not with DPCH 0.");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aRefusedFeatureLeavesTheRestOfASweep(boolean summed) throws IOException {
    Judgement judgement =
        judge(rig(summed, "fdd-release", "5"), sweep(FddParameter.FDPCH, FddEvent.HS_DPCCH));
    assertThat(judgement.verdict()).isEqualTo(Verdict.PASS);
    assertThat(judgement.lacking().names()).containsExactly("F-DPCH");
    assertThat(judgement.measurements()).extracting(Measurement::samples).containsOnly(1L);
  }

  @Test
  void aSweepNeedsNoHold() throws IOException {
    Rig rig = rig(true, "capabilities", "FDD");
    assertThat(judge(rig, sweep(FddParameter.SOFFSET, FddEvent.FACH_UL)).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(rig.count("AT%TNEW")).isEqualTo(10);
    assertThat(judge(rig, change()).code()).isEqualTo(ReasonCode.NOT_SUPPORTED);
  }

  /** A session has three attempts, and this link spoils an exchange in every 40. */
  @ParameterizedTest
  @EnumSource(LinkFault.class)
  void aSweepGoesOnWhereTheLinkSpoiledIt(LinkFault fault) throws IOException {
    for (boolean summed : List.of(true, false)) {
      Random random = new Random(1);
      Rig rig = new Rig(Rig.faulty(summed ? Rig.FULL : Rig.NO_SUM, "message-table-entry"));
      AtomicInteger sent = new AtomicInteger();
      rig.always(
          "AT%",
          (command, ue) ->
              sent.incrementAndGet() % 40 == 0
                  ? fault.effect.apply(rig, command, ue, random).orElse("")
                  : ue.apply(command));
      Plan plan =
          new FddSweep(
              new FddPlan(Map.of(), List.of(FddEvent.MESSAGE)),
              List.of(FddParameter.AICHTIMING, FddParameter.ACCESSSLOT));
      assertThat(judge(rig, plan).findings())
          .extracting(Finding::where)
          .containsExactly("with AICHTIMING 1, ACCESSSLOT 5");
    }
  }

  @Test
  void aPartThatNeverGetsThroughEndsTheSweep() throws IOException {
    Rig rig = rig(true).always("AT%FDSET=\"SOFFSET\",7", (command, ue) -> "");
    assertThat(judge(rig, sweep(FddParameter.SOFFSET, FddEvent.FACH_UL)).code())
        .isEqualTo(ReasonCode.LINK_FAULT);
    assertThat(rig.count("AT%TNEW")).isEqualTo(7 + 3);
  }
}
