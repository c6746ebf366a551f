package io.ulsync.analysis.diagnose.condition;

import io.ulsync.analysis.diagnose.condition.Attribute.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the few terms that hold together for every failure and for little else. Each must be
 * supported given the others, so one that only goes along with the true cause drops out. A term's
 * support is its evidence less its cost, in bits.
 */
final class Conjunction<T extends Observation> {
  /** A term needs a bit of support for each doubling of the attributes beyond this many. */
  private static final double FEW_ATTRIBUTES = 6.5;

  /** What a term needs beyond that beside others. */
  private static final double FURTHER_MARGIN = 3;

  /** What it needs beyond that if other terms, which it does not cover, are as likely. */
  private static final double CONTESTED_MARGIN = 16;

  /**
   * What a term needs beyond that if most scenarios that meet the condition pass; and as much again
   * for each bit of its cost, since such a term mostly marks a family of scenarios.
   */
  private static final double WEAK_MARGIN = 5;

  /** What a term beside others needs beyond its margin, for each bit of its cost. */
  private static final double STAND_IN = 2;

  /** How sure it must be that the cause, whichever term it is, lies within the stated one. */
  private static final double CONFIDENCE = 0.8;

  /** The same for a term with which at least half of the scenarios fail. */
  private static final double CONFIDENCE_IF_STRONG = 0.45;

  /** A wider term with this much less support than the best is wider only by chance. */
  private static final double WIDENING = 5;

  /** A term that rules out less than this share only trims, unless it settles the verdicts. */
  private static final double LEAST_SHARE = 0.3;

  /** A term whose support is within this many bits of the stated one's may as well be the cause. */
  private static final double RIVAL_MARGIN = 3;

  private static final int MOST_TERMS = 4;
  private static final int MOST_RIVALS = 3;

  private record Candidate<T>(Term<T> term, BitSet holds) {
    boolean covers(Candidate<T> other) {
      BitSet beyond = (BitSet) other.holds.clone();
      beyond.andNot(holds);
      return beyond.isEmpty();
    }

    boolean onlyExposes() {
      return term.attribute().kind() == Kind.EXPOSURE;
    }
  }

  private record Weighed<T>(Candidate<T> candidate, double support) {}

  private final Population<T> population;
  private final double firstMargin;
  private final List<Candidate<T>> candidates = new ArrayList<>();

  Conjunction(Population<T> population, List<Attribute<T>> attributes) {
    this.population = population;
    firstMargin = Math.max(2, Math.log(attributes.size() / FEW_ATTRIBUTES) / Math.log(2));
    for (Attribute<T> attribute : attributes) {
      List<Term<T>> terms = Proposals.covering(attribute, population.failures());
      List<BitSet> sets = population.where(attribute, terms);
      for (int i = 0; i < terms.size(); i++) {
        if (sets.get(i).cardinality() < population.observations().size()) {
          candidates.add(new Candidate<>(terms.get(i), sets.get(i)));
        }
      }
    }
  }

  Condition<T> find() {
    List<Candidate<T>> chosen = new ArrayList<>();
    for (int round = 0; round <= MOST_TERMS && chosen.size() < MOST_TERMS; round++) {
      List<Weighed<T>> ranking = rank(chosen);
      if (!supported(ranking, chosen)) {
        break;
      }
      chosen.add(ranking.get(0).candidate());
      chosen = reconsidered(chosen);
    }
    Counts reached = population.counts(region(chosen));
    boolean causes = chosen.stream().anyMatch(one -> !one.onlyExposes());
    List<Condition.Clause<T>> clauses = new ArrayList<>();
    List<Candidate<T>> stated = new ArrayList<>();
    for (Candidate<T> one : chosen) {
      List<Candidate<T>> others = chosen.stream().filter(other -> !other.equals(one)).toList();
      List<Weighed<T>> ranking =
          rank(others).stream()
              .filter(any -> any.candidate().onlyExposes() != causes)
              .filter(any -> !any.candidate().term().attribute().phrase().isEmpty())
              .toList();
      if (one.onlyExposes() == causes
          || (!causes && !stated.isEmpty())
          || !supported(ranking, others)) {
        continue;
      }
      Optional<Weighed<T>> safe = safest(ranking);
      Weighed<T> best = safe.orElse(ranking.get(0));
      List<Term<T>> rivals = rivals(best, ranking, safe.isPresent());
      double needed =
          margin(others)
              + doubt(reached, best.candidate(), margin(others) > firstMargin)
              + (safe.isPresent() ? 0 : CONTESTED_MARGIN);
      if (ranking.get(0).support() >= needed
          && rivals.size() <= MOST_RIVALS
          && !stated.contains(best.candidate())) {
        stated.add(best.candidate());
        clauses.add(new Condition.Clause<>(loosened(best.candidate()), rivals));
      }
    }
    Counts counts = population.counts(region(stated));
    return new Condition<>(clauses, counts.weak() ? leads(stated) : List.of(), counts);
  }

  /** The further support that a term needs. The less plain it is, the likelier it is a stand-in. */
  private double doubt(Counts reached, Candidate<T> candidate, boolean besideOthers) {
    int cost = candidate.term().cost();
    if (!reached.weak()) {
      return besideOthers ? STAND_IN * cost : 0;
    }
    return cost > 0 && reached.failedScenarios() == 1
        ? Double.POSITIVE_INFINITY
        : WEAK_MARGIN * (1 + cost);
  }

  private List<Term<T>> leads(List<Candidate<T>> stated) {
    Set<String> named = new HashSet<>();
    return rank(stated).stream()
        .filter(one -> one.support() > 0 && !one.candidate().onlyExposes())
        .filter(one -> named.add(one.candidate().term().attribute().name()))
        .limit(MOST_RIVALS)
        .map(one -> loosened(one.candidate()))
        .toList();
  }

  /** Weighs each term again now that the others are known, and drops or replaces it. */
  private List<Candidate<T>> reconsidered(List<Candidate<T>> terms) {
    List<Candidate<T>> chosen = new ArrayList<>(terms);
    for (Candidate<T> one : terms.subList(0, terms.size() - 1)) {
      int place = chosen.indexOf(one);
      chosen.remove(place);
      List<Weighed<T>> ranking = rank(chosen);
      if (supported(ranking, chosen)) {
        chosen.add(place, ranking.get(0).candidate());
      }
    }
    return chosen;
  }

  private boolean supported(List<Weighed<T>> ranking, List<Candidate<T>> given) {
    return !ranking.isEmpty() && ranking.get(0).support() >= margin(given);
  }

  private double margin(List<Candidate<T>> given) {
    return firstMargin + (given.stream().allMatch(Candidate::onlyExposes) ? 0 : FURTHER_MARGIN);
  }

  /** Every term that narrows what is given, the best supported first. */
  private List<Weighed<T>> rank(List<Candidate<T>> given) {
    BitSet region = region(given);
    int[] wider = population.sizes(region);

    List<Weighed<T>> ranking = new ArrayList<>();
    for (Candidate<T> candidate : candidates) {
      BitSet both = (BitSet) region.clone();
      both.and(candidate.holds());
      int[] narrower = population.sizes(both);
      double share = Population.shareRuledOut(wider, narrower);
      if (share
          > (candidate.onlyExposes() || population.settles(wider, narrower) ? 0 : LEAST_SHARE)) {
        double bits = population.evidence(wider, narrower);
        ranking.add(new Weighed<>(candidate, bits - candidate.term().cost()));
      }
    }
    ranking.sort(Comparator.comparingDouble(weighed -> -weighed.support()));
    return ranking;
  }

  /**
   * The best term that stays true whichever of the likely terms is the cause. Where the evidence
   * cannot choose between "k changes" and "k rises", that is the wider one.
   */
  private Optional<Weighed<T>> safest(List<Weighed<T>> ranking) {
    double best = ranking.get(0).support();
    List<Weighed<T>> likely = ranking.stream().filter(one -> one.support() > best - 10).toList();
    double total = likely.stream().mapToDouble(one -> Math.pow(2, one.support() - best)).sum();
    return ranking.stream()
        .filter(one -> one.support() > best - WIDENING)
        .filter(
            one ->
                likely.stream()
                        .filter(other -> one.candidate().covers(other.candidate()))
                        .mapToDouble(other -> Math.pow(2, other.support() - best))
                        .sum()
                    >= confidence(one.candidate()) * total)
        .findFirst();
  }

  private double confidence(Candidate<T> candidate) {
    return population.counts(candidate.holds()).weak() ? CONFIDENCE : CONFIDENCE_IF_STRONG;
  }

  /** What the counts cannot tell from a term. A safe term has only those that always go with it. */
  private List<Term<T>> rivals(Weighed<T> stated, List<Weighed<T>> ranking, boolean safe) {
    Set<String> named = new HashSet<>(Set.of(stated.candidate().term().attribute().name()));
    return ranking.stream()
        .filter(one -> one.support() > stated.support() - RIVAL_MARGIN)
        .map(Weighed::candidate)
        .filter(one -> !safe || one.holds().equals(stated.candidate().holds()))
        .filter(one -> named.add(one.term().attribute().name()))
        .map(this::loosened)
        .toList();
  }

  private Term<T> loosened(Candidate<T> one) {
    BitSet excluded = region(List.of());
    excluded.andNot(one.holds());
    return Proposals.loosened(
        one.term(), excluded.stream().mapToObj(population.observations()::get));
  }

  private BitSet region(List<Candidate<T>> terms) {
    BitSet region = new BitSet();
    region.set(0, population.observations().size());
    terms.forEach(term -> region.and(term.holds()));
    return region;
  }
}
