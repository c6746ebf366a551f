package io.ulsync.oracle.call;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The phases that each code of a call may have. The table of the codes' multipliers is only
 * recalled, so a code's phase can be wrong by 90° or 180°, and then its words are misread.
 *
 * <p>The three commands lie a quarter turn apart, with 'do nothing' in the middle, and a network
 * sends no reserved word. So three different words leave one possible phase, two words leave two,
 * and one word leaves three. User data has every word alike, and shows nothing.
 */
public final class PhaseAmbiguity {
  /** The most trials of one search. After that the UE has the benefit of the doubt. */
  private static final int MOST_TRIALS = 400;

  /** For each channel, the quarter turns that it may have. The first is the likeliest. */
  private final Map<CodeChannel, List<Integer>> turns = new LinkedHashMap<>();

  private final List<CodeChannel> unsettled = new ArrayList<>();
  private int trials;

  /**
   * Phases under which the UE passes.
   *
   * @param channels those that need another phase than the likeliest
   * @param proven false if the search was given up
   */
  public record Excuse(List<CodeChannel> channels, boolean proven) {}

  public PhaseAmbiguity(Map<CodeChannel, WordCounts> words) {
    words.forEach(
        (channel, counts) ->
            turns.put(channel, possibleTurns(channel, counts, tableConfirmed(channel, words))));
  }

  /** A multiplier belongs to the code, so the words in any slot can confirm it. */
  private static boolean tableConfirmed(CodeChannel channel, Map<CodeChannel, WordCounts> words) {
    return words.entrySet().stream()
        .filter(
            other -> other.getKey().sf() == channel.sf() && other.getKey().code() == channel.code())
        .anyMatch(other -> other.getValue().turnsWithin(0).equals(List.of(0)));
  }

  private List<Integer> possibleTurns(CodeChannel channel, WordCounts counts, boolean confirmed) {
    List<Integer> clean = counts.turnsWithin(0);
    if (confirmed && clean.contains(0)) {
      return List.of(0);
    }
    if (clean.size() == 1 && !clean.contains(0)) {
      // The table may still be right, if the network sends a reserved word in place of a command.
      return List.of(clean.get(0), 0);
    }
    if (!clean.isEmpty() && !clean.contains(0)) {
      unsettled.add(channel);
    }
    return counts.turnsWithin(counts.reserved(0));
  }

  /** The quarter turns that the call is judged by. */
  public Map<CodeChannel, Integer> likeliest() {
    Map<CodeChannel, Integer> taken = new LinkedHashMap<>();
    turns.forEach((channel, options) -> taken.put(channel, options.get(0)));
    return taken;
  }

  /** The channels that may have more than one phase. */
  public List<CodeChannel> ambiguous() {
    return turns.entrySet().stream()
        .filter(each -> each.getValue().size() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** The channels whose words rule the table out, but do not show the true phase. */
  public List<CodeChannel> unsettled() {
    return unsettled;
  }

  /** For a call that fails under the {@link #likeliest} phases: looks for others that fit. */
  public Optional<Excuse> search(Predicate<Map<CodeChannel, Integer>> fits) {
    List<CodeChannel> open = ambiguous();
    Map<CodeChannel, Integer> likeliest = likeliest();
    Map<CodeChannel, Integer> trial = likeliest();
    open.forEach(trial::remove);
    trials = 0;
    if (open.isEmpty() || !search(open, trial, fits)) {
      return Optional.empty();
    }
    List<CodeChannel> changed =
        open.stream()
            .filter(channel -> !Objects.equals(likeliest.get(channel), trial.get(channel)))
            .toList();
    return Optional.of(new Excuse(changed.isEmpty() ? open : changed, trials <= MOST_TRIALS));
  }

  /**
   * A depth-first search. The words of a channel that has no turn yet may be any, so a trial that
   * does not fit rules out every turn of the channels that are still open.
   */
  private boolean search(
      List<CodeChannel> open,
      Map<CodeChannel, Integer> trial,
      Predicate<Map<CodeChannel, Integer>> fits) {
    if (++trials > MOST_TRIALS) {
      return true;
    }
    if (!fits.test(trial)) {
      return false;
    }
    if (open.isEmpty()) {
      return true;
    }
    for (int turn : Objects.requireNonNull(turns.get(open.get(0)))) {
      trial.put(open.get(0), turn);
      if (search(open.subList(1, open.size()), trial, fits)) {
        return true;
      }
    }
    trial.remove(open.get(0));
    return false;
  }
}
