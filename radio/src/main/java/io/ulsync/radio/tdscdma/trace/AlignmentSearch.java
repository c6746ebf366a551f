package io.ulsync.radio.tdscdma.trace;

import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.Subframe;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries each sub-frame as tick 0, in one pass, and keeps the guesses that fit best. */
final class AlignmentSearch {
  private final List<Alignment> running = new ArrayList<>();
  private final List<Alignment> best = new ArrayList<>();
  private @Nullable Alignment furthest;

  /**
   * @param only the one sub-frame to try, or null
   * @param overhang how many of the plan's ticks may lie outside a segment
   */
  AlignmentSearch(
      Reception reception,
      PlannedWords words,
      boolean reversed,
      @Nullable Long only,
      int overhang) {
    int ticks = words.plan().ticks();
    reception.replay(
        frame -> {
          ReceptionSummary.Segment segment = reception.survey().segments().get(frame.segment());
          long end = segment.first() + segment.count();
          for (long first = frame.number() - (frame.number() == segment.first() ? overhang : 0);
              first <= frame.number();
              first++) {
            if (first + ticks - overhang <= end && (only == null || only == first)) {
              running.add(new Alignment(words, first, reversed));
            }
          }
          running.removeIf(
              guess ->
                  ends(guess, frame, frame.number() + 1 == Math.min(end, guess.first() + ticks)));
        });
  }

  private boolean ends(Alignment guess, Subframe frame, boolean last) {
    boolean alive = guess.take(frame);
    if (alive && last) {
      best.add(guess);
      best.sort(Comparator.comparingDouble(Alignment::cost));
      best.subList(Math.min(2, best.size()), best.size()).clear();
    } else if (!alive && (furthest == null || guess.ticks() >= furthest.ticks())) {
      furthest = guess;
    }
    return last || !alive;
  }

  /** The best guess that lasted to its end. */
  Optional<Alignment> winner() {
    return best.stream().findFirst();
  }

  /** Another that fits about as well. */
  Optional<Alignment> rival() {
    return best.stream()
        .skip(1)
        .filter(second -> second.cost() - best.get(0).cost() < Alignment.MARGIN)
        .findFirst();
  }

  boolean hasFit() {
    return winner().filter(Alignment::fits).isPresent();
  }

  /** The guess that came nearest to fitting. */
  Optional<Alignment> nearest() {
    return winner().or(() -> Optional.ofNullable(furthest));
  }
}
