package io.ulsync.cli.diagnose;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * A known fault that explains a run. The device's own free choices are unknown, so the plans are
 * replayed on several builds with the fault: some build must make each move that the device made,
 * and some build must reach each of its verdicts.
 *
 * @param distance how far the plainest build's moves are from the device's, in chips, for ranking
 */
record FaultMatch(Fault fault, double distance) {
  /** Between them, these make every move that the rules leave free, with steps at both limits. */
  private static final List<String> BUILDS =
      List.of(
          "combining=majority",
          "combining=newest step=grid-7 deviation-limit=any-slot",
          "combining=prefer-still span=both pending-commands=drop deviation-limit=earliest",
          "combining=prefer-up reserved-words=up span=either old-update=make",
          "combining=prefer-down reserved-words=down span=either old-update=make",
          "combining=prefer-up reserved-words=up span=either old-update=make old-k=oldest",
          "combining=prefer-down reserved-words=down span=either old-update=make old-k=oldest",
          "combining=oldest step=shortest",
          "combining=unanimous step=longest");

  static Optional<FaultMatch> of(
      Fault fault, List<Diagnoser.Sample> samples, Declarations declarations) {
    double distance = 0;
    for (Diagnoser.Sample sample : samples) {
      Resemblance resemblance = new Resemblance(sample.plan(), sample.trace(), declarations);
      // A loop's commands were made for the device's own steps, so a replay may well miss its
      // bound.
      boolean sameVerdict = sample.plan().closedLoop().isPresent();
      for (int build = 0; !sameVerdict || !resemblance.complete(); build++) {
        if (build == BUILDS.size()) {
          return Optional.empty();
        }
        Optional<Trace> replay =
            replay(settings(BUILDS.get(build), declarations).withFault(fault), sample.plan());
        if (replay.isPresent()) {
          double gap = resemblance.compare(replay.get());
          distance += build == 0 ? gap : 0;
          sameVerdict |=
              (sample.plan().judge(replay.get(), declarations).verdict() == Verdict.FAIL)
                  == sample.failed();
        }
      }
    }
    return Optional.of(new FaultMatch(fault, distance));
  }

  private static UeSettings settings(String build, Declarations declarations) {
    UeSettings settings =
        UeSettings.defaults()
            .with("latency", Integer.toString(declarations.latency()))
            .with("update-phase", declarations.fromActivation() ? "activation" : "sfn");
    for (String choice : build.split(" ", -1)) {
      String[] keyAndValue = choice.split("=", 2);
      settings = settings.with(keyAndValue[0], keyAndValue[1]);
    }
    return settings;
  }

  /** Straight on the device, so that a closed loop gets the commands that the run sent. */
  private static Optional<Trace> replay(UeSettings settings, Plan plan) {
    try (Device device =
        StandardDevice.inProcess(new Emulator(settings)::receive)
            .connect(Transcript.discarding())) {
      return Optional.of(device.run(plan, 0, plan.ticks()));
    } catch (IOException e) {
      // A fault that makes the emulator refuse the plan explains none of its readings.
      return Optional.empty();
    }
  }
}
