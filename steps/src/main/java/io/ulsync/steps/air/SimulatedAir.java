package io.ulsync.steps.air;

import io.ulsync.drivers.Outcome;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.Recovered;
import io.ulsync.radio.tdscdma.trace.TraceMaker;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import io.ulsync.reports.store.Attempt;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.run.Medium;
import io.ulsync.steps.run.Recorder;
import io.ulsync.steps.run.Runner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Sends the emulator's timing as bursts through a simulated cable and the receiver, so that what is
 * judged has come the whole way. The receiver is told nothing about the cell or the cable.
 */
public final class SimulatedAir implements Medium {
  /** How a run's settings say that it was made this way. */
  public static final String SETTING = "--air";

  public static final String SOURCE = "a simulated cable";

  private static final int CELL = 21;
  private static final double RATE = 2.56e6;
  private static final double EC_N0 = 32;
  private static final double DOWNLINK_DB = -6;
  private static final double PPM = 11;
  private static final double CARRIER = -22e3;

  /** The sub-frames that are recorded before and after the test. */
  private static final double MARGIN = 2.3;

  @Override
  public ScenarioResult record(
      RunFolder folder, Runner.Done done, Outcome.Measured sent, List<Attempt> attempts) {
    TestCase testCase = done.testCase().withPlan(sent.plan());
    if (!(sent.plan() instanceof SsPlan plan)) {
      Judgement other =
          Judgement.of(Verdict.NOT_APPLICABLE, "Only SS can be measured from the air.");
      return new Recorder(folder).record(testCase, other, attempts, done.started(), done.millis());
    }
    try (Reception reception =
        Reception.of(
            signal(testCase.id(), plan, sent.trace()), ReceiverSettings.NONE.withPlan(plan))) {
      Recovered recovered = TraceMaker.make(reception, plan, folder.info().inForce(), null);
      return AirResult.of(
              SOURCE,
              "",
              ReceptionText.sentences(reception.survey()),
              reception.survey(),
              recovered)
          .recordIn(folder, testCase, attempts, done.started(), done.millis());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What a recorder gets of a scenario in which the UE has these advances. */
  public static SampleFeed signal(String id, SsPlan plan, Trace advances) {
    Transmitter transmitter = Transmitter.of(CELL);
    TransmitSignal programme =
        transmitter.downlink(plan).amplified(DOWNLINK_DB).and(transmitter.uplink(plan, advances));
    Cable cable =
        new Cable(Slots.FRAMING, RATE, SampleType.INT16)
            .noise(EC_N0, id.hashCode())
            .clock(PPM, CARRIER);
    return cable.record(programme, -MARGIN, plan.ticks() + MARGIN);
  }
}
