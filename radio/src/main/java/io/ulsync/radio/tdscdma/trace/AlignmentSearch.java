package io.ulsync.radio.tdscdma.trace;

import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.Subframe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries each sub-frame as tick 0, in one pass, and keeps the two likeliest alignments. */
final class AlignmentSearch {
  private final List<Alignment> running = new ArrayList<>();
  private final List<Alignment> best = new ArrayList<>();
  private @Nullable Alignment furthest;

  /**
   * @param firstTick the one sub-frame to try, or null
   * @param missingTicks how many of the plan's ticks may lie outside a segment
   */
  AlignmentSearch(
      Reception reception,
      PlannedWords words,
      boolean reversed,
      @Nullable Long firstTick,
      int missingTicks) {
    int ticks = words.plan().ticks();
    reception.replay(
        frame -> {
          ReceptionSummary.Segment segment = reception.survey().segments().get(frame.segment());
          long earliest = frame.number() - (frame.number() == segment.first() ? missingTicks : 0);
          for (long first = earliest; first <= frame.number(); first++) {
            if (first + ticks - missingTicks <= segment.end()
                && (firstTick == null || firstTick == first)) {
              running.add(new Alignment(words, first, reversed));
            }
          }
          running.removeIf(one -> ends(one, frame, Math.min(segment.end(), one.first() + ticks)));
        });
  }

  /** Adds a sub-frame, and says whether the candidate has failed or has reached {@code end}. */
  private boolean ends(Alignment candidate, Subframe frame, long end) {
    boolean last = frame.number() + 1 == end;
    boolean alive = candidate.add(frame);
    if (alive && last) {
      best.add(candidate);
      best.sort(Comparator.comparingDouble(Alignment::negativeLogLikelihood));
      best.subList(Math.min(2, best.size()), best.size()).clear();
    } else if (!alive && (furthest == null || candidate.ticks() >= furthest.ticks())) {
      furthest = candidate;
    }
    return last || !alive;
  }

  /** The likeliest alignment that was not dropped before its last tick. */
  Optional<Alignment> winner() {
    return best.stream().findFirst();
  }

  /** The second likeliest, if it is within the margin of the winner. */
  Optional<Alignment> rival() {
    return best.stream()
        .skip(1)
        .filter(
            second ->
                second.negativeLogLikelihood() - best.get(0).negativeLogLikelihood()
                    < Alignment.MARGIN_LLR)
        .findFirst();
  }

  boolean hasFit() {
    return winner().filter(Alignment::fits).isPresent();
  }

  /** The winner, or else the alignment that lasted for the most ticks. */
  Optional<Alignment> nearest() {
    return winner().or(() -> Optional.ofNullable(furthest));
  }
}
