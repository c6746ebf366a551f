package io.ulsync.oracle.evidence;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import java.util.List;

/** All that a source found out about one scenario. */
public sealed interface Evidence {
  /** The facts of the whole. Where there are several pieces, these are the first one's. */
  Facts facts();

  /** The same evidence, with one more thing known about it. */
  Evidence with(Circumstance circumstance);

  static Measured of(Plan plan, Trace trace, Facts facts) {
    return of(plan, Readings.of(trace), facts);
  }

  static Measured of(Plan plan, Readings readings, Facts facts) {
    return new Measured(List.of(new Piece(plan, readings, facts)));
  }

  /** Evidence with no readings. The details are for the sentence of the code. */
  static Unmeasured none(Facts facts, ReasonCode code, Object... details) {
    return new Unmeasured(facts, code, List.of(details));
  }

  /**
   * Ticks that follow each other without a break.
   *
   * @param plan as it was run or heard
   * @param readings which give the same rows each time that they are fed
   */
  record Piece(Plan plan, Readings readings, Facts facts) {}

  /** Readings were taken. Only a recorded call can be in more than one piece. */
  record Measured(List<Piece> pieces) implements Evidence {
    public Measured {
      pieces = List.copyOf(pieces);
    }

    @Override
    public Facts facts() {
      return pieces.get(0).facts();
    }

    @Override
    public Measured with(Circumstance circumstance) {
      return new Measured(
          pieces.stream()
              .map(
                  piece ->
                      new Piece(piece.plan(), piece.readings(), piece.facts().with(circumstance)))
              .toList());
    }
  }

  /** Something kept the readings from being taken. */
  record Unmeasured(Facts facts, ReasonCode code, List<Object> details) implements Evidence {
    @Override
    public Unmeasured with(Circumstance circumstance) {
      return new Unmeasured(facts.with(circumstance), code, details);
    }
  }
}
