package io.ulsync.cli;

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
import java.util.Map;
import java.util.Optional;

/**
 * A known fault that explains a run. The device's own free choices are unknown, so the plans are
 * replayed on several builds with the fault: some build must make each move that the device made,
 * and some build must reach each of its verdicts.
 *
 * @param distance how far the plainest build's moves are from the device's, in chips, for ranking
 */
record FaultMatch(Fault fault, double distance) {
  /** Between them, these make every move that the rules leave free. */
  private static final List<Map<String, String>> BUILDS =
      List.of(
          Map.of(),
          Map.of("combining", "newest", "step", "grid-7", "deviation-limit", "any-slot"),
          Map.of(
              "combining",
              "prefer-still",
              "span",
              "both",
              "pending-commands",
              "drop",
              "deviation-limit",
              "earliest"),
          Map.of(
              "combining",
              "prefer-up",
              "span",
              "either",
              "reserved-words",
              "up",
              "old-update",
              "make",
              "step",
              "longest"),
          Map.of(
              "combining",
              "prefer-down",
              "span",
              "either",
              "reserved-words",
              "down",
              "old-update",
              "make",
              "step",
              "shortest"),
          Map.of(
              "combining",
              "prefer-up",
              "span",
              "either",
              "reserved-words",
              "up",
              "old-update",
              "make",
              "old-k",
              "oldest",
              "step",
              "shortest"),
          Map.of(
              "combining",
              "prefer-down",
              "span",
              "either",
              "reserved-words",
              "down",
              "old-update",
              "make",
              "old-k",
              "oldest",
              "step",
              "longest"));

  static Optional<FaultMatch> of(
      Fault fault, List<Diagnoser.Sample> samples, Declarations declarations) {
    double distance = 0;
    for (Diagnoser.Sample sample : samples) {
      Resemblance resemblance = new Resemblance(sample.plan(), sample.trace(), declarations);
      boolean sameVerdict = false;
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

  private static UeSettings settings(Map<String, String> build, Declarations declarations) {
    UeSettings settings =
        UeSettings.defaults()
            .with("latency", Integer.toString(declarations.latency()))
            .with("update-phase", declarations.fromActivation() ? "activation" : "sfn");
    for (Map.Entry<String, String> entry : build.entrySet()) {
      settings = settings.with(entry.getKey(), entry.getValue());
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
