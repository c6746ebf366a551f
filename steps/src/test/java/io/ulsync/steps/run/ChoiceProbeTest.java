package io.ulsync.steps.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Measuring;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evidence.Facts;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoiceProbeTest {
  /** A device whose readings are known to be rounded to whole eighths. */
  private record InEighths(Device ue) implements Device, Measuring {
    @Override
    public Facts facts(Plan plan) {
      return Facts.of(Facts.MeasuredBy.INSTRUMENT, Chips.parse("1/16"));
    }

    @Override
    public Trace run(Plan plan, int from, int to) throws IOException {
      Trace exact = ue.run(plan, from, to);
      Trace.Builder rounded = Trace.builder(plan, from, to).add(exact);
      for (int tick = from; tick < to; tick++) {
        long eighths = Math.round((double) exact.reading(tick, 0) / Chips.UNITS_PER_EIGHTH);
        rounded.set(tick, 0, eighths * Chips.UNITS_PER_EIGHTH);
      }
      return rounded.build();
    }

    @Override
    public Identity identity() {
      return ue.identity();
    }

    @Override
    public Capabilities capabilities() {
      return ue.capabilities();
    }

    @Override
    public void close() {
      ue.close();
    }
  }

  /**
   * From 19.95 chips, a step of 1/9 chip leads from 159.6 to 160.49 eighths, so it does not show.
   */
  @ParameterizedTest
  @CsvSource({"exact, even", "shortest,"})
  void roundedReadingsCountOnlyIfTheyShowEveryChoice(String step, String phase) throws IOException {
    UeSettings ue =
        UeSettings.defaults()
            .with("tab-phase", "even")
            .with("step", step)
            .with("initial-advance", "19.95");
    Connector exact = StandardDevice.inProcess(new Emulator(ue)::receive);
    try (Session session =
        Session.open(
            transcript -> new InEighths(exact.connect(transcript)),
            RetryPolicy.DEFAULT,
            Transcript.discarding())) {
      assertThat(
              ChoiceProbe.run(Procedure.USTS, session, Declarations.defaults())
                  .map(Declaration.TAB_PHASE::text))
          .isEqualTo(Optional.ofNullable(phase));
    }
  }
}
