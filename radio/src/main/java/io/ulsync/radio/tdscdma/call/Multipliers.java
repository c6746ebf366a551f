package io.ulsync.radio.tdscdma.call;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What the words of a call say about its codes' multipliers, whose table is only recalled.
 *
 * <p>The three commands lie a quarter turn apart, with 'do nothing' in the middle, and a network
 * sends no reserved word. So three different words leave one turn, two leave two, and one leaves
 * three. User data takes every word alike, and shows nothing.
 */
final class Multipliers {
  /** Stands for a turn that is left open, so that the channel's words may be any. */
  static final int OPEN = -1;

  /** The most turns that are tried. Beyond that, some turn is taken to fit. */
  private static final int MOST_TRIED = 400;

  /** For each channel, the turns that it may have. The first is the one that is judged by. */
  private final Map<Lane, List<Integer>> turns = new LinkedHashMap<>();

  private final List<Lane> refuted = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private int tried;

  Multipliers(Map<Lane, WordCounts> words) {
    words.forEach((lane, counts) -> weigh(lane, counts, confirmedElsewhere(lane, words)));
    List<Lane> open =
        turns.keySet().stream()
            .filter(lane -> turnsOf(lane).size() > 1 && turnsOf(lane).get(0) == 0)
            .toList();
    if (!open.isEmpty()) {
      notes.add(
          "The words on "
              + spell(open)
              + " cannot confirm the recalled multiplier, which takes up, down and 'do nothing' on"
              + " each code.");
    }
  }

  /** A multiplier belongs to the code, in whichever slot. */
  private static boolean confirmedElsewhere(Lane lane, Map<Lane, WordCounts> words) {
    return words.entrySet().stream()
        .filter(other -> other.getKey().sf() == lane.sf() && other.getKey().code() == lane.code())
        .anyMatch(other -> other.getValue().turnsWithin(0).equals(List.of(0)));
  }

  private void weigh(Lane lane, WordCounts counts, boolean confirmed) {
    List<Integer> clean = counts.turnsWithin(0);
    if (confirmed && clean.contains(0)) {
      turns.put(lane, List.of(0));
    } else if (clean.size() == 1 && !clean.contains(0)) {
      // The table may still be right, if the network sends a reserved word in place of a command.
      turns.put(lane, List.of(clean.get(0), 0));
      notes.add(
          lane
              + " has up, down and 'do nothing' if it is turned by "
              + 90 * clean.get(0)
              + " degrees, and reserved words if not. That is taken as its multiplier, since the"
              + " table in use is only recalled.");
    } else {
      turns.put(lane, counts.turnsWithin(counts.reserved(0)));
      if (!clean.isEmpty() && !clean.contains(0)) {
        refuted.add(lane);
      }
    }
  }

  private List<Integer> turnsOf(Lane lane) {
    return Objects.requireNonNull(turns.get(lane));
  }

  /** The turns that the call is judged by. */
  Map<Lane, Integer> taken() {
    Map<Lane, Integer> taken = new HashMap<>();
    turns.forEach((lane, options) -> taken.put(lane, options.get(0)));
    return taken;
  }

  List<String> notes() {
    return notes;
  }

  /** Why no PASS can rest on the words: they speak against the table, but for no one other turn. */
  Optional<String> unsettled() {
    return refuted.isEmpty()
        ? Optional.empty()
        : Optional.of(
            spell(refuted)
                + " has reserved words under the recalled multiplier, and too few different words"
                + " to show the true one. "
                + advice());
  }

  /**
   * For a call that fails as it is taken: whether another multiplier that is possible lifts that.
   */
  Optional<String> doubt(Predicate<Map<Lane, Integer>> fits) {
    List<Lane> open = turns.keySet().stream().filter(lane -> turnsOf(lane).size() > 1).toList();
    Map<Lane, Integer> trial = taken();
    open.forEach(lane -> trial.put(lane, OPEN));
    tried = 0;
    if (open.isEmpty() || !search(open, trial, fits)) {
      return Optional.empty();
    }
    List<Lane> changed =
        open.stream().filter(lane -> !turnsOf(lane).get(0).equals(trial.get(lane))).toList();
    return Optional.of(
        "The words seen cannot confirm the multiplier of "
            + spell(changed.isEmpty() ? open : changed)
            + ", which is only recalled, and the UE "
            + (tried > MOST_TRIED ? "may pass" : "would pass")
            + " with it turned. "
            + advice());
  }

  /** Settles one channel after another. What does not fit with a channel open fits with no turn. */
  private boolean search(
      List<Lane> open, Map<Lane, Integer> trial, Predicate<Map<Lane, Integer>> fits) {
    if (++tried > MOST_TRIED) {
      return true;
    }
    if (!fits.test(trial)) {
      return false;
    }
    if (open.isEmpty()) {
      return true;
    }
    for (int turn : turnsOf(open.get(0))) {
      trial.put(open.get(0), turn);
      if (search(open.subList(1, open.size()), trial, fits)) {
        return true;
      }
    }
    trial.put(open.get(0), OPEN);
    return false;
  }

  private static String advice() {
    return "Record a call with up, down and 'do nothing' on that code, and no reserved word.";
  }

  private static String spell(List<Lane> lanes) {
    return lanes.stream().map(Lane::toString).collect(Collectors.joining(", "));
  }
}
