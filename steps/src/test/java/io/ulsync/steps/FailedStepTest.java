package io.ulsync.steps;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.drivers.bench.Bench;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Verdict;
import io.ulsync.steps.run.Runner;
import io.ulsync.steps.suite.FeatureSource;
import io.ulsync.steps.suite.Suite;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Which step a violation falls in. In each scenario, a ! marks the step that is expected. */
class FailedStepTest {
  private static final String SS =
      """
      Given a call on uplink slots TS1 and TS2
      And one QPSK SS symbol in TS4
      And k is 1 and M is 2
      """;
  private static final String ONE_SLOT =
      """
      Given a call on uplink slot TS1
      And one QPSK SS symbol in TS4
      And k is 1 and M is 1
      """;
  private static final String USTS =
      """
      Given a USTS cell with scrambling code 4711
      And the cell allocates the UE a DPDCH at SF 64
      """;

  private static void check(String fault, String steps) {
    check(UeSettings.defaults().withFault(Fault.named(fault).orElseThrow()), steps);
  }

  private static void check(UeSettings ue, String steps) {
    String text = "Feature: F\nScenario: S\n" + steps.replace("!", "");
    TestCase testCase = Suite.compile(List.of(new FeatureSource("a", text)), List.of()).find("F.S");
    Declarations declarations = Declarations.defaults();
    try (Runner runner =
        Runner.connect(
            StandardDevice.inProcess(new Emulator(ue)::receive),
            Bench.defaults().retry(),
            declarations)) {
      Judgement judgement = runner.run(testCase).outcome().judge(declarations);
      assertThat(judgement.verdict()).isEqualTo(Verdict.FAIL);
      long expected = steps.lines().takeWhile(line -> !line.startsWith("!")).count();
      assertThat(testCase.decidingStep(judgement, declarations))
          .as(judgement.reason())
          .isEqualTo(expected);
    }
  }

  /** The command of tick 8 acts in tick 9, which is the first tick of the next step. */
  @Test
  void aMissingMoveBelongsToTheStepThatSentItsCommand() {
    check(
        "down-ignored",
        ONE_SLOT
            + """
            When the network commands TS1 up for 8 sub-frames
            !And the network commands TS1 down for 1 sub-frame
            And the network commands TS1 up for 4 sub-frames
            Then the uplink timing follows the specification
            """);
  }

  @Test
  void theQuietTailBelongsToTheLastStepThatSentAnything() {
    check(
        "nothing-repeats",
        ONE_SLOT
            + """
            When the network commands TS1 up for 2 sub-frames
            !And the network commands TS1 up for 2 sub-frames
            Then TS1 has advanced by 4 steps
            When the network commands TS1 down for 2 sub-frames
            Then the uplink timing follows the specification
            """);
  }

  @Test
  void aMoveUnderANewConfigurationComesAfterItsStep() {
    check(
        "stale-k",
        ONE_SLOT
            + """
            When the network commands TS1 up for 8 sub-frames
            And k becomes 2 at once
            !And the network commands TS1 up for 4 sub-frames
            Then the uplink timing follows the specification
            """);
  }

  @Test
  void aDroppedCallHasNoTicks() {
    check(
        "down-ignored",
        ONE_SLOT
            + """
            When the network commands TS1 up for 20 sub-frames
            And the call is dropped, and a new one starts at SFN' 7
            And the network commands TS1 up for 4 sub-frames
            !And the network commands TS1 down for 2 sub-frames
            And the network commands TS1 up for 4 sub-frames
            Then the uplink timing follows the specification
            """);
  }

  /** Four steps of 1/8 chip are 0.5 chip, and all three limits end in the same tick. */
  @Test
  void anOwnLimitBelongsToTheStepThatSetsIt() {
    check(
        UeSettings.defaults(),
        SS
            + """
            When the network commands TS1 up and TS2 up for 8 sub-frames
            Then TS1 has moved by between 0.4 and 0.6 chips
            !And TS2 has moved by between 0.1 and 0.2 chips
            And TS1 has moved by between -0.1 and 0.1 chips
            """);
  }

  /** The judge checks own limits last, but no step that is shown as passed may hold a violation. */
  @Test
  void anEarlierLimitComesBeforeALaterMove() {
    check(
        "down-ignored",
        ONE_SLOT
            + """
            When the network commands TS1 up for 4 sub-frames
            !Then TS1 has moved by between 0.1 and 0.2 chips
            When the network commands TS1 down for 2 sub-frames
            Then the uplink timing follows the specification
            """);
  }

  @Test
  void aClosedLoopFailsInTheLegOfItsPath() {
    check(
        "down-ignored",
        ONE_SLOT
            + """
            And the cell closes the loop on a UE that is 2 chips early
            !When the path delay holds for 60 sub-frames
            And the path delay grows by 1 chip over 100 sub-frames
            Then the UE converges and stays within the bound of its step size
            """);
  }

  @Test
  void ustsCountsFrames() {
    check(
        "fach-ignored",
        USTS
            + """
            When the cell sends TAB 1 for 6 frames
            !And the cell reports over FACH that the UE is 1 chip late
            And the cell sends nothing for 4 frames
            Then the uplink timing follows the specification
            """);
  }

  @Test
  void anFddEventBelongsToTheStepThatClaimsIt() {
    check(
        "e-agch-no-offset",
        """
        Given a downlink DPCH with offset T 10
        Then the E-HICH follows the specification
        !And the E-AGCH follows the specification
        And every FDD channel follows the specification
        """);
  }

  @Test
  void anFddEventInMidCallBelongsToTheStepAfterItsChange() {
    check(
        "tti-change-keeps-e-hich",
        """
        Given a downlink DPCH with offset T 10
        Then the E-HICH follows the specification
        When DPCH changes to 90 in mid-call
        Then the E-HICH follows the specification
        When TTI changes to 2 in mid-call
        Then the E-RGCH follows the specification
        !And the E-HICH follows the specification
        """);
  }

  /** The uplink DPDCH is measured from the uplink DPCCH, which is the one that is late. */
  @Test
  void aReferenceThatNoStepClaimsBelongsToTheStepThatNeedsIt() {
    String steps =
        """
        Given a downlink DPCH with offset T 149
        %sThen the uplink DPDCH follows the specification
        %sAnd the %s follows the specification
        """;
    check("uplink-frame-wraps", steps.formatted("!", "", "E-HICH"));
    check("uplink-frame-wraps", steps.formatted("", "!", "uplink DPCCH"));
  }
}
