package io.ulsync.oracle.evaluation.usts;

import static io.ulsync.oracle.Declaration.FACH_DELAY;
import static io.ulsync.oracle.Declaration.TAB_DELAY;
import static io.ulsync.oracle.Declaration.TAB_PHASE;
import static io.ulsync.oracle.Declaration.TAB_REPEATS_TPC;
import static io.ulsync.oracle.Declaration.TPC_DELAY;
import static io.ulsync.oracle.Declaration.TRACKS_AFTER_FACH;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.usts.CodeAllocator;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.oracle.usts.UstsPlan.FachMessage;
import io.ulsync.oracle.usts.UstsPlan.TpcField;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures the choices that clause 9 leaves to the UE, in a few short tests. It looks only at the
 * frames in which the UE moves, so a step of the wrong size or way does not spoil it. A choice that
 * fits no value keeps its default.
 */
public final class UstsProbe {
  /** Each frame's distance from the first. The even ones differ in shape from the odd ones. */
  private static final List<Integer> BITS_FRAMES = List.of(0, 1, 8, 13);

  /** The longest run of frames over which the probe can see one TAB's step being spread. */
  private static final int WIDEST_STEP = 3;

  /** Below a third of the smallest step, 1/27 chip. */
  private static final Chips SMALLEST_TAB_MOVE = Chips.parse("1/40");

  private static final int MESSAGE_EIGHTHS = 100;

  /** Below a hundredth of the message, which is the slowest slew that can be judged. */
  private static final Chips SMALLEST_FACH_MOVE = Chips.parse("1/10");

  private static final int USUAL_FACH_DELAY = 16;
  private static final int MESSAGES = 6;
  private static final UstsCodes CODES = new CodeAllocator(1).allocate(64);

  private final Function<Plan, Optional<Trace>> device;
  private Declarations found;
  private boolean complete = true;

  /** The quiet frames after a test's last TPC bits. */
  private int tail = FrameDelay.LONGEST_TAB + 1;

  private record Run(UstsPlan plan, Trace trace) {}

  private UstsProbe(Declarations declarations, Function<Plan, Optional<Trace>> device) {
    this.device = device;
    found = declarations;
  }

  /**
   * The declarations with what was measured. Empty if a test gave no readings, or if they are too
   * coarse to show a step.
   */
  public static Optional<Declarations> measure(
      Declarations declarations, Function<Plan, Optional<Trace>> device) {
    if (4 * declarations.uncertainty().units() >= declarations.stepTolerance().low().units()) {
      return Optional.empty();
    }
    UstsProbe probe = new UstsProbe(declarations, device);
    if (!FACH_DELAY.isDeclared(declarations)) {
      probe.fachDelay().ifPresent(delay -> probe.take(FACH_DELAY, delay));
    }
    if (Stream.of(TAB_PHASE, TAB_DELAY, TRACKS_AFTER_FACH, TPC_DELAY, TAB_REPEATS_TPC)
        .anyMatch(choice -> !choice.isDeclared(declarations))) {
      probe.tracking();
    }
    return Optional.of(probe.found).filter(measured -> probe.complete);
  }

  private <T> void take(Declaration<T> choice, T value) {
    found = choice.measured(found, value);
  }

  private Optional<FrameDelay> fachDelay() {
    Optional<FrameDelay> first =
        fachDelays(1, USUAL_FACH_DELAY)
            .findFirst()
            .filter(delay -> delay.most() < USUAL_FACH_DELAY)
            .or(() -> fachDelays(1, FrameDelay.LONGEST_FACH).findFirst());
    if (first.isEmpty()) {
      return first;
    }
    // The distance is odd, so the messages come in frames of either parity.
    int distance = Math.min(2 * first.get().most() + 2, FrameDelay.LONGEST_FACH) + 1;
    List<FrameDelay> all =
        Stream.concat(first.stream(), fachDelays(MESSAGES, distance)).distinct().toList();
    int longest = all.stream().mapToInt(FrameDelay::most).max().orElseThrow();
    // RRC may take longer at one time than at another, and a few messages do not show the worst.
    int half = FrameDelay.LONGEST_FACH / 2;
    return all.size() == 1
        ? first
        : Optional.of(new FrameDelay(1, 2 * longest <= half ? half : FrameDelay.LONGEST_FACH));
  }

  /** When the UE moved after each of some messages that are {@code distance} frames apart. */
  private Stream<FrameDelay> fachDelays(int count, int distance) {
    List<FachMessage> messages =
        IntStream.range(0, count)
            .mapToObj(
                i -> new FachMessage(i * distance, i % 2 == 0 ? MESSAGE_EIGHTHS : -MESSAGE_EIGHTHS))
            .toList();
    NavigableSet<Integer> moves =
        movingFrames(run(0, count * distance + 1, messages, List.of()), 1, SMALLEST_FACH_MOVE);
    return messages.stream()
        .flatMap(
            message -> {
              int sent = message.tick();
              NavigableSet<Integer> own = moves.subSet(sent, false, sent + distance, true);
              return own.isEmpty()
                  ? Stream.empty()
                  : Stream.of(new FrameDelay(own.first() - sent, own.last() - sent));
            });
  }

  /** From test to test, the SFN, the message and the bits change parity in a way of their own. */
  private void tracking() {
    Run slow = trackingRun(0, 0, 0);
    // The first move is that of the first or second frame of bits, so it bounds the delay.
    int first = slow.plan().fields().get(0).tick();
    movingFrames(slow, first + 1, SMALLEST_TAB_MOVE).stream()
        .findFirst()
        .ifPresent(move -> tail = move - first + WIDEST_STEP);
    List<Run> runs = List.of(slow, trackingRun(1, 1, 0), trackingRun(1, 0, 1));
    for (TabPhase phase : TabPhase.values()) {
      for (int least = 1; least <= FrameDelay.LONGEST_TAB; least++) {
        for (int most = least;
            most < least + WIDEST_STEP && most <= FrameDelay.LONGEST_TAB;
            most++) {
          FrameDelay delay = new FrameDelay(least, most);
          if (runs.stream().allMatch(run -> fits(run, phase, delay))) {
            take(TAB_PHASE, phase);
            take(TAB_DELAY, delay);
            trackingStart();
            power(runs);
            return;
          }
        }
      }
    }
  }

  private Run trackingRun(int sfn, int messageTick, int bitsParity) {
    int afterMessage = 2 * (FACH_DELAY.in(found).most() / 2 + 2);
    return bitsRun(
        sfn, List.of(new FachMessage(messageTick, MESSAGE_EIGHTHS)), afterMessage + bitsParity);
  }

  /** A run of ones shows how late the power is, and a last zero what the TAB's slot does to it. */
  private Run bitsRun(int sfn, List<FachMessage> messages, int first) {
    List<TpcField> fields =
        BITS_FRAMES.stream()
            .map(
                frame ->
                    new TpcField(
                        first + frame, 1, "1".repeat(UstsPlan.BITS - 1) + (frame < 2 ? "1" : "0")))
            .toList();
    return run(sfn, first + Collections.max(BITS_FRAMES) + 1 + tail, messages, fields);
  }

  private boolean fits(Run run, TabPhase phase, FrameDelay delay) {
    UstsPlan plan = run.plan();
    int first = plan.fields().get(0).tick();
    int parity = phase.parity(plan.start(), first, plan.messages().get(0).tick());
    Set<Integer> due =
        plan.fields().stream()
            .map(TpcField::tick)
            .filter(tick -> tick % 2 == parity)
            .flatMap(
                tick -> IntStream.rangeClosed(tick + delay.least(), tick + delay.most()).boxed())
            .collect(Collectors.toSet());
    return due.equals(movingFrames(run, first + 1, SMALLEST_TAB_MOVE));
  }

  private void trackingStart() {
    if (!TRACKS_AFTER_FACH.isDeclared(found)) {
      // A UE that counts from its message has no phase without one.
      take(
          TRACKS_AFTER_FACH,
          movingFrames(bitsRun(0, List.of(), 0), 1, SMALLEST_TAB_MOVE).size() < 2
              || TAB_PHASE.in(found).countsFromMessage());
    }
  }

  private void power(List<Run> runs) {
    for (boolean repeats : List.of(false, true)) {
      for (int slots = 0; slots <= UstsPlan.BITS; slots++) {
        Declarations tried = TPC_DELAY.measured(TAB_REPEATS_TPC.measured(found, repeats), slots);
        if (runs.stream()
            .noneMatch(
                run ->
                    run.plan()
                        .judge(run.trace(), tried)
                        .brokenRules()
                        .contains(UstsInference.POWER_RULE))) {
          found = tried;
          return;
        }
      }
    }
  }

  private Run run(int sfn, int ticks, List<FachMessage> messages, List<TpcField> fields) {
    UstsPlan plan = new UstsPlan(sfn, ticks, CODES, messages, fields, List.of(), null);
    Optional<Trace> trace = complete ? device.apply(plan) : Optional.empty();
    complete =
        trace
            .filter(
                read ->
                    IntStream.range(0, ticks)
                        .allMatch(tick -> read.reading(tick, 0) != Trace.MISSING))
            .isPresent();
    return new Run(
        plan,
        trace.filter(read -> complete).orElseGet(() -> Trace.builder(plan, 0, ticks).build()));
  }

  /**
   * The frames, from {@code first} on, in which the advance differs from that of the frame before.
   */
  private NavigableSet<Integer> movingFrames(Run run, int first, Chips smallest) {
    long threshold = Math.max(smallest.units(), 2 * found.uncertainty().units());
    Trace trace = run.trace();
    return IntStream.range(first, trace.to())
        .filter(tick -> Math.abs(trace.reading(tick, 0) - trace.reading(tick - 1, 0)) > threshold)
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
