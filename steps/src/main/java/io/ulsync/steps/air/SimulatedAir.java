package io.ulsync.steps.air;

import io.ulsync.drivers.Outcome;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.TraceMaker;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.run.Medium;
import io.ulsync.steps.run.RunJudge;
import io.ulsync.steps.run.ScenarioRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;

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
  public ScenarioResult record(RunJudge judge, ScenarioRun run, Outcome.Measured sent) {
    if (!(sent.plan() instanceof SsPlan plan)) {
      return judge.record(
          run, Evidence.none(sent.facts(), ReasonCode.NOT_ON_THE_AIR), Optional.empty());
    }
    SampleFeed signal = signal(run.testCase().id(), plan, sent.trace());
    try (Reception reception = Reception.of(signal, ReceiverSettings.NONE.withPlan(plan))) {
      List<String> found = ReceptionText.sentences(reception.survey());
      AirResult heard =
          AirResult.of(
                  SOURCE, null, found, reception.survey(), TraceMaker.make(reception, plan, null))
              .with(sent.facts().circumstances());
      return judge.record(run, heard.evidence(), Optional.of(heard.air()));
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
