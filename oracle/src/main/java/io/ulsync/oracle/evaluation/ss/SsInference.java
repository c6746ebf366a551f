package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.evaluation.inference.Inference;
import io.ulsync.oracle.evaluation.inference.Judged;
import io.ulsync.oracle.evidence.CallFacts;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.evidence.Readings;
import io.ulsync.oracle.ss.CallCoverage;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsPlan;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Infers what SS leaves open: an undeclared latency, and for a recorded call also its first SFN'
 * and the phases of its codes.
 */
public final class SsInference implements Inference {

  private final WholeCall call;

  public SsInference(Evidence.Measured evidence) {
    call =
        new WholeCall(
            evidence.pieces().stream()
                .flatMap(piece -> Stream.ofNullable(piece.facts().call()))
                .toList());
  }

  @Override
  public Judged judge(Evidence.Piece piece, Declarations declarations, Rules rules) {
    SsPlan plan = (SsPlan) piece.plan();
    if (plan.commands() instanceof RecordedCall) {
      ObservedCall heard = new ObservedCall(plan, piece.readings().trace(plan));
      CallFacts facts = piece.facts().call();

      CallFit fit =
          CallFit.of(
              facts == null
                  ? heard
                  : heard.hearing(facts.words().turned(call.phases().likeliest())),
              isHeld(piece.facts(), declarations)
                  ? Declaration.LATENCY.declare(declarations, declarations.latency())
                  : declarations);
      return rules.apply(fit.call().plan(), fit.declarations());
    }
    Judged judged = rules.apply(plan, declarations);
    return judged.failed()
        ? otherLatency(plan, piece.readings(), piece.facts(), declarations)
            .map(other -> rules.apply(plan, other))
            .orElse(judged)
        : judged;
  }

  /** For readings that fail: the shortest other latency that they show, if the latency is open. */
  static Optional<Declarations> otherLatency(
      SsPlan plan, Readings readings, Facts facts, Declarations declarations) {
    return openLatencies(plan, facts, declarations).stream()
        .filter(other -> Latencies.shown(plan, readings::feed, declarations, other))
        .findFirst();
  }

  private static List<Declarations> openLatencies(
      SsPlan plan, Facts facts, Declarations declarations) {
    return isHeld(facts, declarations) ? List.of() : Latencies.others(plan, declarations);
  }

  /** Whether the UE is held to the latency in force, although nobody has declared it. */
  private static boolean isHeld(Facts facts, Declarations declarations) {
    return facts.has(Circumstance.LATENCY_HELD)
        || (facts.has(Circumstance.LATENCY_PROBED)
            && Declaration.LATENCY.source(declarations) == Declarations.Source.MEASURED);
  }

  @Override
  public Optional<Judgement> otherCause(Judged failure) {
    SsFailure assumed = new SsFailure(failure, call);
    return OtherCauses.first(assumed)
        .or(() -> atLikelierLatency(assumed).flatMap(OtherCauses::first));
  }

  /**
   * A flaw in the recording of a test keeps it from showing the UE's latency. This is the failure
   * under the open latency with the fewest violations, if that has fewer than the assumed one.
   */
  private static Optional<SsFailure> atLikelierLatency(SsFailure failure) {
    if (failure.facts().signal() == null || failure.plan().commands() instanceof RecordedCall) {
      return Optional.empty();
    }
    return openLatencies(failure.plan(), failure.facts(), failure.declarations()).stream()
        .map(failure::under)
        .min(Comparator.comparingLong(other -> other.judgement().violations()))
        .filter(other -> other.judgement().verdict() == Verdict.FAIL)
        .filter(other -> other.judgement().violations() < failure.judgement().violations());
  }

  @Override
  public Judgement qualify(Judged judged, Judgement judgement) {
    CallFacts facts = judged.piece().facts().call();
    if (facts == null) {
      return judgement;
    }
    return WordCaveats.add(judgement, judged.failed(), facts, call.phases());
  }

  @Override
  public long weight(Judged judged) {
    return CallCoverage.of((SsPlan) judged.plan(), judged.declarations()).compulsorySteps();
  }
}
