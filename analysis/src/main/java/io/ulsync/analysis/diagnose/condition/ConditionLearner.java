package io.ulsync.analysis.diagnose.condition;

import io.ulsync.analysis.diagnose.condition.Attribute.Kind;
import io.ulsync.analysis.diagnose.condition.Condition.StatedTerm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Learns one rule, "the UE fails only if A and B and …", by top-down rule learning. Every candidate
 * term holds for all failures, so to add a term can only exclude passes. The rule is first grown by
 * greedy hill climbing, and then pruned to the terms that are safe to state.
 *
 * <p>A term's score is its {@linkplain TrainingSet#evidence evidence} less its cost, in bits, as in
 * the minimum description length principle. One bit more makes a term twice as likely to be the
 * cause. The constants are tuned on the emulator's faults, and TrueConditionsTest holds them.
 */
final class ConditionLearner<T extends Observation> {
  private static final int MAX_TERMS = 4;
  private static final int MAX_RIVALS = 3;

  /** Each doubling of the attributes beyond this number costs a bit (Bonferroni correction). */
  private static final double FREE_ATTRIBUTES = 6.5;

  // Bits that a term must score beyond the base threshold; see threshold() and penalty().
  private static final double FURTHER_TERM_BITS = 3;
  private static final double FURTHER_TERM_BITS_PER_COST = 2;
  private static final double MOSTLY_PASSES_BITS = 5;
  private static final double AMBIGUOUS_BITS = 16;

  // How far below the best score a term may lie and be a rival, be stated, or be the cause at all.
  private static final double RIVAL_WITHIN_BITS = 3;
  private static final double STATED_WITHIN_BITS = 5;
  private static final double PLAUSIBLE_WITHIN_BITS = 10;

  // How probable it must be that a stated term covers the true cause.
  private static final double CONFIDENCE = 0.45;
  private static final double CONFIDENCE_IF_MOSTLY_PASSES = 0.8;

  /** A term must exclude this share of the observations, unless it decides the verdicts. */
  private static final double MIN_SHARE_EXCLUDED = 0.3;

  /** A term, and the observations for which it holds. */
  private record Candidate<T>(Term<T> term, BitSet covered) {
    boolean generalises(Candidate<T> other) {
      BitSet outside = (BitSet) other.covered.clone();
      outside.andNot(covered);
      return outside.isEmpty();
    }

    boolean isPrecondition() {
      return term.attribute().kind() == Kind.PRECONDITION;
    }
  }

  private record Scored<T>(Candidate<T> candidate, double bits) {}

  private final TrainingSet<T> data;
  private final double baseThresholdBits;
  private final List<Candidate<T>> candidates = new ArrayList<>();

  ConditionLearner(TrainingSet<T> data, List<Attribute<T>> attributes) {
    this.data = data;
    baseThresholdBits = Math.max(2, Math.log(attributes.size() / FREE_ATTRIBUTES) / Math.log(2));
    for (Attribute<T> attribute : attributes) {
      List<Term<T>> terms = CandidateTerms.covering(attribute, data.failures());
      List<BitSet> covered = data.where(attribute, terms);
      for (int i = 0; i < terms.size(); i++) {
        if (covered.get(i).cardinality() < data.observations().size()) {
          candidates.add(new Candidate<>(terms.get(i), covered.get(i)));
        }
      }
    }
  }

  Condition<T> learn() {
    List<Candidate<T>> rule = grow();
    // A precondition is no cause. One is stated only if the rule has nothing else.
    boolean onlyPreconditions = !hasCause(rule);
    Map<Candidate<T>, StatedTerm<T>> stated = new LinkedHashMap<>();
    for (Candidate<T> term : rule) {
      if (onlyPreconditions ? stated.isEmpty() : !term.isPrecondition()) {
        stateOrPrune(term, rule, stated);
      }
    }
    Counts counts = data.counts(coveredBy(stated.keySet()));
    return new Condition<>(
        List.copyOf(stated.values()),
        counts.mostlyPasses() ? leads(stated.keySet()) : List.of(),
        counts);
  }

  /**
   * Adds the best term for as long as one scores enough. After each, the earlier terms are chosen
   * again, given the others. So a term that only correlates with the cause is replaced or dropped.
   */
  private List<Candidate<T>> grow() {
    List<Candidate<T>> rule = new ArrayList<>();
    for (int round = 0; round <= MAX_TERMS && rule.size() < MAX_TERMS; round++) {
      List<Candidate<T>> earlier = List.copyOf(rule);
      if (!addBest(rule, rule.size())) {
        break;
      }
      for (Candidate<T> term : earlier) {
        int index = rule.indexOf(term);
        rule.remove(index);
        addBest(rule, index);
      }
    }
    return rule;
  }

  private boolean addBest(List<Candidate<T>> rule, int index) {
    List<Scored<T>> ranking = rank(rule);
    boolean enough = !ranking.isEmpty() && ranking.get(0).bits() >= threshold(rule);
    if (enough) {
      rule.add(index, ranking.get(0).candidate());
    }
    return enough;
  }

  /** States this term or a more general one, if it passes a stricter test than for growing. */
  private void stateOrPrune(
      Candidate<T> term, List<Candidate<T>> rule, Map<Candidate<T>, StatedTerm<T>> stated) {
    List<Candidate<T>> others = rule.stream().filter(other -> !other.equals(term)).toList();
    List<Scored<T>> ranking =
        rank(others).stream()
            .filter(one -> one.candidate().isPrecondition() == term.isPrecondition())
            .filter(one -> one.candidate().term().attribute().phrase() != null)
            .toList();
    if (ranking.isEmpty()) {
      return;
    }
    Optional<Scored<T>> safe = safeGeneralisation(ranking);
    Scored<T> chosen = safe.orElse(ranking.get(0));
    List<Term<T>> rivals = rivals(chosen, ranking, safe.isPresent());
    double neededBits =
        threshold(others)
            + penalty(chosen.candidate().term().cost(), rule, others)
            + (safe.isPresent() ? 0 : AMBIGUOUS_BITS);
    if (ranking.get(0).bits() >= neededBits && rivals.size() <= MAX_RIVALS) {
      stated.putIfAbsent(chosen.candidate(), new StatedTerm<>(widened(chosen.candidate()), rivals));
    }
  }

  /** The bits that a term must score beside these terms. */
  private double threshold(List<Candidate<T>> others) {
    return baseThresholdBits + (hasCause(others) ? FURTHER_TERM_BITS : 0);
  }

  /**
   * The further bits that a term needs to be stated. A costly term often only marks a family of
   * scenarios, above all if most of the rule's scenarios pass. One scenario cannot prove such a
   * term.
   */
  private double penalty(int cost, List<Candidate<T>> rule, List<Candidate<T>> others) {
    Counts counts = data.counts(coveredBy(rule));
    if (!counts.mostlyPasses()) {
      return hasCause(others) ? FURTHER_TERM_BITS_PER_COST * cost : 0;
    }
    return cost > 0 && counts.failedScenarios() == 1
        ? Double.POSITIVE_INFINITY
        : MOSTLY_PASSES_BITS * (1 + cost);
  }

  /** Every term that would specialise this rule, with the best score first. */
  private List<Scored<T>> rank(Collection<Candidate<T>> rule) {
    BitSet covered = coveredBy(rule);
    int[] before = data.perScenario(covered);
    List<Scored<T>> ranking = new ArrayList<>();
    for (Candidate<T> candidate : candidates) {
      BitSet both = (BitSet) covered.clone();
      both.and(candidate.covered());
      int[] after = data.perScenario(both);
      boolean anyShare = candidate.isPrecondition() || data.decidesVerdicts(before, after);
      if (TrainingSet.shareExcluded(before, after) > (anyShare ? 0 : MIN_SHARE_EXCLUDED)) {
        ranking.add(
            new Scored<>(candidate, data.evidence(before, after) - candidate.term().cost()));
      }
    }
    ranking.sort(Comparator.comparingDouble(scored -> -scored.bits()));
    return ranking;
  }

  /**
   * The best term that is probably true, whichever of the plausible terms is the cause. For
   * example, if "k changes" and "k rises" score about the same, "k changes" is true in both cases.
   */
  private Optional<Scored<T>> safeGeneralisation(List<Scored<T>> ranking) {
    double best = ranking.get(0).bits();
    List<Scored<T>> plausible =
        ranking.stream().filter(one -> one.bits() > best - PLAUSIBLE_WITHIN_BITS).toList();
    ToDoubleFunction<Scored<T>> likelihood = one -> Math.pow(2, one.bits() - best);
    double total = plausible.stream().mapToDouble(likelihood).sum();
    for (Scored<T> one : plausible) {
      Candidate<T> general = one.candidate();
      double covered =
          plausible.stream()
              .filter(other -> general.generalises(other.candidate()))
              .mapToDouble(likelihood)
              .sum();
      double confidence =
          data.counts(general.covered()).mostlyPasses() ? CONFIDENCE_IF_MOSTLY_PASSES : CONFIDENCE;
      if (one.bits() > best - STATED_WITHIN_BITS && covered >= confidence * total) {
        return Optional.of(one);
      }
    }
    return Optional.empty();
  }

  /** Terms that score about as well. Those of a safe term must cover the same observations. */
  private List<Term<T>> rivals(Scored<T> chosen, List<Scored<T>> ranking, boolean safe) {
    Set<String> attributes = new HashSet<>(Set.of(chosen.candidate().term().attribute().name()));
    return ranking.stream()
        .filter(one -> one.bits() > chosen.bits() - RIVAL_WITHIN_BITS)
        .map(Scored::candidate)
        .filter(one -> !safe || one.covered().equals(chosen.candidate().covered()))
        .filter(one -> attributes.add(one.term().attribute().name()))
        .map(this::widened)
        .toList();
  }

  /** The best terms that were not stated, one for each attribute. */
  private List<Term<T>> leads(Collection<Candidate<T>> stated) {
    Set<String> attributes = new HashSet<>();
    return rank(stated).stream()
        .filter(one -> one.bits() > 0 && !one.candidate().isPrecondition())
        .filter(one -> attributes.add(one.candidate().term().attribute().name()))
        .limit(MAX_RIVALS)
        .map(one -> widened(one.candidate()))
        .toList();
  }

  private Term<T> widened(Candidate<T> candidate) {
    BitSet excluded = coveredBy(List.of());
    excluded.andNot(candidate.covered());
    return CandidateTerms.widened(
        candidate.term(), excluded.stream().mapToObj(data.observations()::get));
  }

  private boolean hasCause(List<Candidate<T>> terms) {
    return terms.stream().anyMatch(term -> !term.isPrecondition());
  }

  private BitSet coveredBy(Collection<Candidate<T>> terms) {
    BitSet covered = new BitSet();
    covered.set(0, data.observations().size());
    terms.forEach(term -> covered.and(term.covered()));
    return covered;
  }
}
