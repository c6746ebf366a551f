package io.ulsync.oracle.evaluation;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.inference.Inference;
import io.ulsync.oracle.evaluation.inference.Judged;
import io.ulsync.oracle.evaluation.ss.SsInference;
import io.ulsync.oracle.evaluation.usts.UstsInference;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.usts.UstsPlan;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Gives evidence its verdict. This is a pure function of the evidence and the declarations, and
 * every source and command goes through it. For each piece it:
 *
 * <ol>
 *   <li>applies the rules, and infers what is not declared;
 *   <li>if they are broken, applies them again with the rounding of the readings allowed for;
 *   <li>if they are still broken, tries the other causes that the facts leave open.
 * </ol>
 */
public final class Evaluator {
  private final Declarations declared;
  private final Inference inference;

  /** Gives the listener for one pass of the judge. The last pass is the one that counts. */
  public interface Drawing {
    Drawing NONE = (plan, declarations) -> BandListener.NONE;

    BandListener start(Plan plan, Declarations declarations);
  }

  private Evaluator(Evidence.Measured evidence, Declarations declared) {
    this.declared = declared;
    Plan plan = evidence.pieces().get(0).plan();
    if (plan instanceof SsPlan) {
      inference = new SsInference(evidence);
    } else {
      inference = plan instanceof UstsPlan ? new UstsInference() : new Inference() {};
    }
  }

  public static Evaluation evaluate(Evidence evidence, Declarations declared) {
    return evaluate(evidence, declared, Drawing.NONE);
  }

  /**
   * An exception in the oracle gives ERROR, which blames neither the UE nor the link. One from the
   * readings, such as that of a damaged file, is thrown.
   */
  public static Evaluation evaluate(Evidence evidence, Declarations declared, Drawing drawing) {
    Facts facts = evidence.facts();
    Evaluation evaluation;
    if (facts.measuredBy() == Facts.MeasuredBy.UPLINK_SIGNAL
        && !Declaration.CLOCK_ERROR.isDeclared(declared)) {
      evaluation = unjudged(ReasonCode.CLOCK_ERROR_UNDECLARED);
    } else if (evidence instanceof Evidence.Unmeasured none) {
      evaluation = unjudged(none.code(), none.details().toArray());
    } else {
      evaluation = guarded((Evidence.Measured) evidence, declared, drawing);
    }
    return new Evaluation(Caveats.add(evaluation.judgement(), facts), evaluation.shown());
  }

  private static Evaluation unjudged(ReasonCode code, Object... details) {
    return new Evaluation(Judgement.of(code, details), Optional.empty());
  }

  private static Evaluation guarded(
      Evidence.Measured evidence, Declarations declared, Drawing drawing) {
    try {
      return new Evaluator(evidence, declared).worst(evidence.pieces(), drawing);
    } catch (RuntimeException e) {
      // If the readings were the cause, they throw again here.
      evidence.pieces().forEach(piece -> piece.readings().feed(row -> {}));
      return unjudged(ReasonCode.HARNESS_FAULT, e);
    }
  }

  private Evaluation worst(List<Evidence.Piece> pieces, Drawing drawing) {
    if (pieces.size() == 1) {
      return evaluate(pieces.get(0), drawing);
    }
    Evaluation worst =
        pieces.stream()
            .map(piece -> evaluate(piece, Drawing.NONE))
            .max(
                Comparator.comparing(Evaluator::gravity)
                    .thenComparingLong(each -> inference.weight(each.shown().orElseThrow())))
            .orElseThrow();
    Judged shown = worst.shown().orElseThrow();
    applyRules(shown.piece(), shown.plan(), shown.declarations(), drawing);
    return new Evaluation(Caveats.piece(worst.judgement(), shown.piece()), worst.shown());
  }

  /**
   * A piece that merely tests nothing, such as a short one, does not keep the call from passing.
   */
  private static Verdict gravity(Evaluation evaluation) {
    return evaluation.shown().orElseThrow().failed() ? evaluation.verdict() : Verdict.PASS;
  }

  private Evaluation evaluate(Evidence.Piece piece, Drawing drawing) {
    Facts facts = piece.facts();
    Inference.Rules rules = (plan, declarations) -> applyRules(piece, plan, declarations, drawing);
    Declarations applied = facts.applyTo(declared);
    Judged exact = inference.judge(piece, applied, rules);
    Optional<Declarations> rounded = facts.withRounding(applied).filter(wider -> exact.failed());
    Judged judged = rounded.map(wider -> inference.judge(piece, wider, rules)).orElse(exact);
    Judgement judgement = judged.judgement();
    if (rounded.isPresent()) {
      judgement = Caveats.rounding(judgement, facts);
    }
    if (judged.failed()) {
      String asMeasured = "As measured: " + judgement.reason();
      judgement =
          otherCause(judged)
              .map(
                  cause ->
                      Evaluation.OTHER_CALL.contains(cause.code())
                          ? cause
                          : cause.remarking(asMeasured))
              .orElse(judgement);
    } else if (judgement.verdict() == Verdict.INCONCLUSIVE) {
      judgement = Caveats.weakness(judgement, facts);
    }
    return new Evaluation(inference.qualify(judged, judgement), Optional.of(judged));
  }

  /** A run of format 2 keeps the doubt that it stored. */
  private Optional<Judgement> otherCause(Judged failure) {
    return Optional.ofNullable(failure.piece().facts().stored())
        .map(Facts.StoredDoubts::doubt)
        .map(doubt -> Judgement.of(ReasonCode.STORED_DOUBT, doubt))
        .or(() -> inference.otherCause(failure));
  }

  private static Judged applyRules(
      Evidence.Piece piece, Plan plan, Declarations declarations, Drawing drawing) {
    Judge judge = plan.newJudge(declarations, drawing.start(plan, declarations));
    return new Judged(piece, plan, declarations, judge.finish(piece.readings().feed(judge::row)));
  }
}
