package io.ulsync.drivers;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How running a plan ended, with every attempt. */
public sealed interface Outcome {
  List<Try> tries();

  /** One attempt; {@code problem} is null if it gave the readings that are judged. */
  record Try(@Nullable String problem, String transcript) {}

  Evidence evidence();

  /** Readings were taken. For a closed loop, {@code plan} has the commands that were sent. */
  record Measured(Plan plan, Trace trace, Facts facts, List<Try> tries) implements Outcome {
    @Override
    public Evidence evidence() {
      return Evidence.of(plan, trace, facts);
    }
  }

  /** The link or the device kept the readings from being taken. */
  record Unmeasured(Evidence.Unmeasured evidence, List<Try> tries) implements Outcome {
    public Unmeasured(List<Try> tries, ReasonCode code, Object... details) {
      this(Evidence.none(Facts.of(Facts.MeasuredBy.UE), code, details), List.copyOf(tries));
    }
  }

  /** The verdict of this test by itself, with the UE held to the latency in force. */
  default Judgement judge(Declarations declarations) {
    return Evaluator.evaluate(evidence().with(Circumstance.LATENCY_HELD), declarations).judgement();
  }
}
