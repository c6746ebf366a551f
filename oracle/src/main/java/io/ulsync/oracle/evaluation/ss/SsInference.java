package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.call.PhaseAmbiguity;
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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Infers what SS leaves open: an undeclared latency, and for a recorded call also its first SFN'
 * and the phases of its codes.
 */
public final class SsInference implements Inference {
  /** With more of the symbols unread, a call cannot pass. */
  private static final double MOST_UNREAD = 0.5;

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
      boolean held = piece.facts().has(Circumstance.LATENCY_HELD);
      CallFit fit =
          CallFit.of(
              facts == null
                  ? heard
                  : heard.hearing(facts.words().turned(call.phases().likeliest())),
              held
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
    boolean probed =
        facts.has(Circumstance.LATENCY_PROBED)
            && Declaration.LATENCY.source(declarations) == Declarations.Source.MEASURED;
    return probed || facts.has(Circumstance.LATENCY_HELD)
        ? List.of()
        : Latencies.others(plan, declarations);
  }

  @Override
  public Optional<Judgement> otherCause(Judged failure) {
    Function<Judged, Optional<Judgement>> cause =
        judged -> OtherCauses.first(new SsFailure(judged, call));
    return cause.apply(failure).or(() -> atLikelierLatency(failure).flatMap(cause));
  }

  /**
   * A flaw in the recording of a test keeps it from showing the UE's latency. This is the failure
   * under the open latency with the fewest violations, if that has fewer than the assumed one.
   */
  private static Optional<Judged> atLikelierLatency(Judged failure) {
    Evidence.Piece piece = failure.piece();
    SsPlan plan = (SsPlan) failure.plan();
    if (piece.facts().signal() == null || plan.commands() instanceof RecordedCall) {
      return Optional.empty();
    }
    Trace trace = piece.readings().trace(plan);
    return openLatencies(plan, piece.facts(), failure.declarations()).stream()
        .map(other -> new Judged(piece, plan, other, plan.judge(trace, other)))
        .min(Comparator.comparingLong(other -> other.judgement().violations()))
        .filter(Judged::failed)
        .filter(other -> other.judgement().violations() < failure.judgement().violations());
  }

  @Override
  public Judgement qualify(Judged judged, Judgement judgement) {
    CallFacts facts = judged.piece().facts().call();
    if (facts == null) {
      return judgement;
    }
    PhaseAmbiguity phases = call.phases();
    double unread = facts.words().unreadShare();
    if (!judged.failed() && !phases.unsettled().isEmpty()) {
      return Judgement.of(ReasonCode.PHASE_UNSETTLED, names(phases.unsettled()));
    }
    if (!judged.failed() && unread > MOST_UNREAD) {
      return Judgement.of(ReasonCode.SYMBOLS_UNREAD, Math.round(100 * unread));
    }
    Judgement noted = judgement;
    List<CodeChannel> unconfirmed = new ArrayList<>(phases.ambiguous());
    for (Map.Entry<CodeChannel, Integer> turn : phases.likeliest().entrySet()) {
      if (turn.getValue() != 0) {
        unconfirmed.remove(turn.getKey());
        noted =
            noted.remarking(
                turn.getKey()
                    + " has up, down and 'do nothing' if it is turned by "
                    + 90 * turn.getValue()
                    + " degrees, and reserved words if not. That is taken as its multiplier, since"
                    + " the table in use is only recalled.");
      }
    }
    return unconfirmed.isEmpty() || judgement.verdict() != Verdict.PASS
        ? noted
        : noted.remarking(
            "The words on "
                + names(unconfirmed)
                + " cannot confirm the recalled multiplier, which takes up, down and 'do nothing'"
                + " on each code.");
  }

  static String names(List<CodeChannel> channels) {
    return channels.stream().map(CodeChannel::toString).collect(Collectors.joining(", "));
  }

  @Override
  public long weight(Judged judged) {
    return CallCoverage.of((SsPlan) judged.plan(), judged.declarations()).compulsorySteps();
  }
}
