package io.ulsync.analysis.diagnose.catalogue;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.analysis.qualify.Emulated;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Rounds;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the known faults that reproduce a run. The device's own free choices are unknown, so a plan
 * is replayed on several builds with the fault. Where the device failed, some build must fail too,
 * and some build must make each of its moves. Where it passed, some build must pass.
 */
public final class FaultMatch {
  /** Between them, these make every move that the rules leave free. */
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

  private static final int MAX_FAILURES = 60;

  /** A longer scenario is replayed only if it is one of the two shortest failures. */
  private static final int MAX_TICKS = 400;

  private final List<UeSettings> builds;
  private final Declarations declarations;
  private final List<Sample> samples;
  private final Sample shortest;
  private final BiPredicate<Sample, Trace> sameValues;

  /** The samples are of one procedure, and at least one failed. */
  public FaultMatch(List<Sample> evidence, Declarations declarations) {
    this.declarations = declarations;
    Plan any = evidence.get(0).plan();
    // The builds differ only in their moves, so one is enough for a procedure that has none.
    builds =
        BUILDS.stream()
            .limit(any.columns().isEmpty() ? 1 : BUILDS.size())
            .map(build -> settings(build, declarations))
            .toList();
    sameValues = Analyses.of(any.procedure()).sameValues(evidence, declarations);
    samples = cheapestFirst(evidence);
    shortest = firstFailingPart(samples.get(0));
  }

  /** Those of these faults that reproduce the run. */
  public List<Fault> among(List<Fault> faults) {
    String mode = samples.get(0).plan().procedure().name();
    return faults.parallelStream()
        .filter(fault -> fault.mode().equals(mode) && failsShortest(fault))
        .filter(fault -> samples.stream().allMatch(sample -> reproduces(fault, sample)))
        .toList();
  }

  /** Short failures and short passes in turn, since either kind may rule a fault out. */
  private static List<Sample> cheapestFirst(List<Sample> evidence) {
    List<Sample> sorted =
        evidence.stream().sorted(Comparator.comparingInt(sample -> sample.plan().ticks())).toList();
    List<Sample> failed = thinned(sorted.stream().filter(Sample::failed).toList());
    List<Sample> passed =
        sorted.stream()
            .filter(sample -> !sample.failed() && sample.plan().ticks() <= MAX_TICKS)
            .toList();
    List<Sample> order = new ArrayList<>();
    for (int i = 0; order.size() < failed.size() + passed.size(); i++) {
      order.addAll(failed.subList(Math.min(i, failed.size()), Math.min(i + 1, failed.size())));
      order.addAll(passed.subList(Math.min(i, passed.size()), Math.min(i + 1, passed.size())));
    }
    return order;
  }

  /** The failures of one bug are much alike, so every n-th of them, by length, is enough. */
  private static List<Sample> thinned(List<Sample> failed) {
    int stride = 1 + (failed.size() - 1) / MAX_FAILURES;
    return IntStream.range(0, failed.size())
        .filter(i -> i % stride == 0 && (i < 2 || failed.get(i).plan().ticks() <= MAX_TICKS))
        .mapToObj(failed::get)
        .toList();
  }

  /**
   * A quick filter: most faults pass the shortest scenario that the device failed. Of a sweep, the
   * first part that failed is enough.
   */
  private boolean failsShortest(Fault fault) {
    return replay(builds.get(0).withFault(fault), shortest)
        .filter(run -> fails(shortest, run))
        .isPresent();
  }

  private static Sample firstFailingPart(Sample failure) {
    List<Plan> parts = failure.plan().parts();
    if (parts.isEmpty()) {
      return failure;
    }
    Plan part = parts.get(failure.judgement().findings().get(0).tick());
    return new Sample(
        part, Trace.builder(part, 0, part.ticks()).build(), failure.judgement(), failure.facts());
  }

  private boolean reproduces(Fault fault, Sample sample) {
    Plan plan = sample.plan();
    // A closed loop's commands answered the device's own steps, so a replay's verdict says nothing.
    boolean sameVerdict = plan.closedLoop().isPresent();
    Optional<ReplayComparison> moves =
        sample.failed()
            ? Optional.of(new ReplayComparison(sample, sample.under(declarations), sameValues))
            : Optional.empty();
    for (UeSettings build : builds) {
      Optional<Trace> replay = replay(build.withFault(fault), sample);
      if (replay.isPresent()) {
        if (replay.get().equals(sample.trace())) {
          return true;
        }
        moves.ifPresent(open -> open.compare(replay.get()));
        sameVerdict = sameVerdict || fails(sample, replay.get()) == sample.failed();
      }
      if (sameVerdict && moves.map(ReplayComparison::complete).orElse(true)) {
        return true;
      }
    }
    return false;
  }

  private boolean fails(Sample sample, Trace trace) {
    return sample.plan().judge(trace, sample.under(declarations)).verdict() == Verdict.FAIL;
  }

  private static UeSettings settings(String build, Declarations declarations) {
    UeSettings settings = UeSettings.defaults();
    for (String choice : build.split(" ", -1)) {
      String[] keyAndValue = choice.split("=", 2);
      settings = settings.with(keyAndValue[0], keyAndValue[1]);
    }
    for (Declaration<?> choice :
        Stream.concat(Emulated.choices().stream(), Stream.of(Declaration.COMBINING)).toList()) {
      // A default range is no claim that the UE has ends.
      String value = choice.text(declarations);
      if (choice.source(declarations) != Declarations.Source.DEFAULT && !value.equals("any")) {
        settings = settings.with(choice.name(), value);
      }
    }
    return settings;
  }

  /** Uses no session, so that a closed loop gets the commands that the run sent. */
  private static Optional<Trace> replay(UeSettings settings, Sample sample) {
    Plan plan = sample.plan();
    try (Device device =
        StandardDevice.inProcess(new Emulator(settings)::receive)
            .connect(Transcript.discarding())) {
      Optional<Plan> prelude = plan.prelude();
      if (prelude.isPresent()) {
        device.run(prelude.get(), 0, prelude.get().ticks());
      }
      Trace.Builder trace = Trace.builder(plan, 0, plan.ticks()).add(Rounds.replay(device, plan));
      // The fault cannot show in a channel that the device lacks.
      sample
          .trace()
          .values()
          .forEach(
              (name, value) -> {
                if (value == Trace.REFUSED) {
                  trace.value(name, value);
                }
              });
      return Optional.of(trace.build());
    } catch (IOException e) {
      // A fault that makes the emulator refuse the plan explains none of its readings.
      return Optional.empty();
    }
  }
}
