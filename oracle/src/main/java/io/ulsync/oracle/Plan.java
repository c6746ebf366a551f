package io.ulsync.oracle;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One test as an immutable value: what is sent, for how long, and what is read. A plan that exists
 * is valid.
 */
public interface Plan {
  /** The longest plan: a little over 24 hours of sub-frames. */
  int MAX_TICKS = 20_000_000;

  Procedure procedure();

  /** The procedure's counter at tick 0. */
  int start();

  int ticks();

  Set<Capability> needs();

  /** What is read in every tick. */
  List<Quantity> columns();

  /** What is read once, after the run. */
  List<Quantity> values();

  /** Those of the {@link #values} that are read when this many ticks have run. */
  default List<Quantity> valuesAfter(int ticks) {
    return ticks == ticks() ? values() : List.of();
  }

  /**
   * The separate tests that a sweep is run as, one for each tick; empty for any other plan. A value
   * of such a test has its {@link Quantity#numbered} name in the sweep.
   */
  default List<Plan> parts() {
    return List.of();
  }

  /** The rules that the judge applies. */
  List<Rule> rules();

  /** A judge for one pass over a trace of this plan. */
  Judge newJudge(Declarations declarations, BandListener bands);

  /** The ticks at which a new configuration begins. */
  default List<Integer> reconfigurations() {
    return List.of();
  }

  /**
   * The ticks, in rising order, before which the device stops so that its configuration can change.
   * A plan that has any needs {@link Capability#HOLD}, and has no closed loop.
   */
  default List<Integer> pauses() {
    return List.of();
  }

  /** Present where the commands are derived from the readings while the test runs. */
  default Optional<ClosedLoop> closedLoop() {
    return Optional.empty();
  }

  /** A test that is run just before this one. Its readings are not judged. */
  default Optional<Plan> prelude() {
    return Optional.empty();
  }

  /**
   * Whether the plan only describes a call, whose commands have yet to be read from a recording.
   */
  default boolean awaitsRecording() {
    return false;
  }

  /** The same test for a UE with these declarations, such as with longer waits for a slow one. */
  default Plan fittedTo(Declarations declarations) {
    return this;
  }

  /** The tick that this one was in the scenario, before {@link #fittedTo} added any. */
  default int scriptedTick(int tick) {
    return tick;
  }

  default int counterAt(int tick) {
    return (start() + tick) % procedure().wrap();
  }

  default long airMillis() {
    return (long) ticks() * procedure().tickMillis() + prelude().map(Plan::airMillis).orElse(0L);
  }

  /** Judges a trace that begins at tick 0. */
  default Judgement judge(Trace trace, Declarations declarations) {
    Judge judge = newJudge(declarations, BandListener.NONE);
    for (int tick = 0; tick < trace.to(); tick++) {
      judge.row(trace.row(tick));
    }
    return judge.finish(trace.values());
  }
}
