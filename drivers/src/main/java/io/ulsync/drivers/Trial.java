package io.ulsync.drivers;

import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Facts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attempts at one scenario, and the rules by which their readings are trusted. */
final class Trial {
  private static final int UNPROVEN_FAILS = 3;
  private static final String UNPROVEN =
      "The device has neither checksums nor echo, so the link may have changed a command.";

  private final Plan plan;
  private final List<Plan> parts;
  private final List<Trace> partsRead = new ArrayList<>();
  private final Declarations declarations;
  private final Transcript transcript;
  private final List<Outcome.Try> tries = new ArrayList<>();
  private final List<String> failedAt = new ArrayList<>();
  private int spoiled;
  private boolean silent = true;

  /** How the device declined a change in mid-call in an earlier attempt, if it did. */
  private @Nullable String refusal;

  /** Whether an attempt has read a FAIL that no second reading has refuted. */
  private boolean failed;

  Trial(Plan plan, Declarations declarations, Transcript transcript) {
    this.plan = plan;
    parts = plan.parts();
    this.declarations = declarations;
    this.transcript = transcript;
  }

  /** How many attempts link faults have spoiled; in a sweep, at its current part. */
  int spoiled() {
    return spoiled;
  }

  /** Whether every attempt has timed out. */
  boolean silent() {
    return silent;
  }

  /**
   * Runs the plan once. Empty if a FAIL or a refusal has to come back in another run before it
   * stands.
   */
  Optional<Outcome> attempt(Device device) throws IOException {
    Optional<String> obstacle = tries.isEmpty() ? obstacle(device) : Optional.empty();
    if (obstacle.isPresent()) {
      return Optional.of(new Outcome.Unmeasured(tries, ReasonCode.NOT_SUPPORTED, obstacle.get()));
    }
    Plan prelude = plan.prelude().orElse(null);
    if (prelude != null) {
      device.run(prelude, 0, prelude.ticks());
    }
    Outcome.Measured run;
    try {
      run = plan.closedLoop().isPresent() ? runLoop(device) : runOnce(device);
    } catch (RefusalException e) {
      silent = false;
      return refused(device, Objects.requireNonNull(e.getMessage()));
    }
    silent = false;
    if (device.provesSetUp() && !failed) {
      return Optional.of(measured(run));
    }
    Judgement judgement = run.judge(declarations);
    if (judgement.verdict() != Verdict.FAIL) {
      return Optional.of(failed ? inconsistent() : measured(run));
    }
    return device.provesSetUp() ? Optional.of(measured(run)) : unprovenFail(run, judgement);
  }

  private Optional<String> obstacle(Device device) {
    return Stream.concat(
            parts.isEmpty() ? Stream.of(plan) : parts.stream(), plan.prelude().stream())
        .flatMap(test -> device.obstacle(test).stream())
        .findFirst();
  }

  /**
   * A device that has reset between two rounds refuses a change too. Its checksum shows that.
   * Without one, the same refusal must come back in a second run.
   */
  private Optional<Outcome> refused(Device device, String how) throws IOException {
    if (failed) {
      return Optional.of(inconsistent());
    }
    if (device.capabilities().has(Capability.SUM) || how.equals(refusal)) {
      keep(null);
      return Optional.of(new Outcome.Unmeasured(tries, ReasonCode.CHANGE_REFUSED, how));
    }
    if (refusal != null) {
      throw new IOException(how + " In the attempt before, it refused another line.");
    }
    refusal = how;
    return Optional.empty();
  }

  private Optional<Outcome> unprovenFail(Outcome.Measured run, Judgement judgement) {
    failed = true;
    failedAt.add(
        judgement.findings().stream()
            .limit(1)
            .map(first -> first.subject() + " " + first.tick())
            .collect(Collectors.joining()));
    if (failedAt.stream().distinct().count() > 1) {
      return Optional.of(inconsistent());
    }
    if (failedAt.size() == UNPROVEN_FAILS) {
      return Optional.of(measured(run));
    }
    keep("It failed: " + judgement.reason() + " " + UNPROVEN);
    return Optional.empty();
  }

  /** Records an attempt that a fault has ended. */
  void spoil(String problem, boolean timedOut) {
    spoiled++;
    silent &= timedOut;
    keep(problem);
  }

  /** The ERROR when no attempt is left. {@code lost} says why the device is gone, if it is. */
  Outcome abandon(@Nullable String lost) {
    String last = tries.isEmpty() ? "Not run." : tries.get(tries.size() - 1).problem();
    String count = tries.size() > 1 ? " (" + tries.size() + " attempts)" : "";
    String reason = last + count + (lost == null ? "" : " " + lost);
    return new Outcome.Unmeasured(tries, ReasonCode.LINK_FAULT, reason.strip());
  }

  private Outcome inconsistent() {
    keep(Judgement.of(ReasonCode.FAIL_NOT_REPEATED).reason());
    return new Outcome.Unmeasured(tries, ReasonCode.FAIL_NOT_REPEATED);
  }

  private Outcome measured(Outcome.Measured run) {
    keep(null);
    return new Outcome.Measured(run.plan(), run.trace(), run.facts(), List.copyOf(tries));
  }

  private static Outcome.Measured read(Device device, Plan plan, Trace trace) {
    Facts facts =
        device instanceof Measuring measuring
            ? measuring.facts(plan)
            : Facts.of(Facts.MeasuredBy.UE);
    return new Outcome.Measured(
        plan, trace, facts.withIf(device.identity().emulator(), Circumstance.EMULATOR), List.of());
  }

  private void keep(@Nullable String problem) {
    tries.add(new Outcome.Try(problem, transcript.take()));
  }

  /**
   * Whether checksums have proved the readings up to a tick. None covers a query, and once the
   * counter has wrapped, a damaged one can fetch other ticks that have the same counter.
   */
  private boolean proved(Device device, int to) {
    return device.capabilities().has(Capability.SUM) && to <= plan.procedure().wrap();
  }

  private Outcome.Measured runOnce(Device device) throws IOException {
    return read(device, plan, parts.isEmpty() ? trusted(device, plan) : runParts(device));
  }

  /**
   * A sweep has thousands of commands, so on a poor link it would never get through in one go. A
   * new attempt goes on with the part that was spoiled, and each part has its own attempts.
   */
  private Trace runParts(Device device) throws IOException {
    while (partsRead.size() < parts.size()) {
      partsRead.add(trusted(device, parts.get(partsRead.size())));
      spoiled = 0;
      silent = false;
    }
    Trace trace = Rounds.joined(plan, partsRead);
    partsRead.clear();
    return trace;
  }

  private Trace trusted(Device device, Plan test) throws IOException {
    // The values of an earlier round cannot be read again once the call has changed.
    Trace trace =
        Rounds.run(
            device,
            test,
            round ->
                proved(device, round.to()) || test.valuesAfter(round.to()).isEmpty()
                    ? round
                    : device.confirm(test, round));
    if (proved(device, test.ticks())) {
      return trace;
    }
    Verdict verdict = read(device, test, trace).judge(declarations).verdict();
    if (verdict != Verdict.PASS) {
      // If the link fails during the second reading, this FAIL stays unrefuted.
      boolean before = failed;
      failed |= verdict == Verdict.FAIL;
      trace = device.confirm(test, trace);
      failed = before;
    }
    return trace;
  }

  /** The harness acts as the cell: each round's commands come from the last reading before it. */
  private Outcome.Measured runLoop(Device device) throws IOException {
    Plan sent = plan;
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    long origin = Trace.MISSING;
    long advance = Trace.MISSING;
    for (int from = 0; from < plan.ticks(); ) {
      ClosedLoop loop = sent.closedLoop().orElseThrow();
      int to = loop.roundEnd(from);
      if (origin != Trace.MISSING && advance != Trace.MISSING) {
        sent = loop.respond(from, new Chips(loop.path().lateness(from - 1, advance - origin)));
      }
      Trace part = device.run(sent, from, to);
      // A damaged reading would steer the UE wrongly, so each is confirmed before it is used.
      part = proved(device, to) ? part : device.confirm(sent, part);
      origin = from == 0 ? part.reading(0, loop.column()) : origin;
      advance = part.reading(to - 1, loop.column());
      trace.add(part);
      from = to;
    }
    return read(device, sent, trace.build());
  }
}
