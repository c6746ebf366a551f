package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.PhaseAmbiguity;
import io.ulsync.oracle.evidence.CallFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What has to be said of a recorded call whose words were not all read, or may be turned. */
final class WordCaveats {
  /** With more of the symbols unread, a call cannot pass. */
  private static final double MOST_UNREAD = 0.5;

  private WordCaveats() {}

  static Judgement add(
      Judgement judgement, boolean failed, CallFacts facts, PhaseAmbiguity phases) {
    double unread = facts.words().unreadShare();
    if (!failed && !phases.unsettled().isEmpty()) {
      return Judgement.of(ReasonCode.PHASE_UNSETTLED, names(phases.unsettled()));
    }
    if (!failed && unread > MOST_UNREAD) {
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
}
