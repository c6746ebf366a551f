package io.ulsync.cli.diagnose;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import io.ulsync.reports.store.Diagnosis;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Finds declarations under which every scenario of a run would pass. */
final class OtherDeclarations {
  private final List<Diagnoser.Sample> samples;

  private OtherDeclarations(List<Diagnoser.Sample> samples) {
    this.samples = samples;
  }

  static List<Diagnosis.Explanation> thatPass(
      Procedure procedure, List<Diagnoser.Sample> samples, Declarations declared) {
    OtherDeclarations search = new OtherDeclarations(samples);
    List<Diagnosis.Explanation> found = new ArrayList<>();
    BiConsumer<String, String> offer =
        (name, value) ->
            found.add(
                new Diagnosis.Explanation(
                    procedure,
                    name,
                    "would pass with " + name + " " + value + ": check the declaration"));
    if (procedure == Procedure.SS) {
      String otherPhase = declared.fromActivation() ? "sfn" : "activation";
      Declarations rephased = declared.with("update-phase", otherPhase);
      search.latencies(declared).ifPresent(range -> offer.accept("latency", range));
      if (search.passes(rephased)) {
        offer.accept("update-phase", otherPhase);
      } else if (found.isEmpty()) {
        search
            .latencies(rephased)
            .ifPresent(range -> offer.accept("update-phase", otherPhase + " and latency " + range));
      }
    }
    ladders(procedure)
        .forEach(
            (name, values) ->
                values.stream()
                    .filter(value -> search.passes(declared.with(name, value)))
                    .findFirst()
                    .ifPresent(value -> offer.accept(name, value)));
    return found;
  }

  /** Values that a lab might really declare, from the strictest on. */
  private static Map<String, List<String>> ladders(Procedure procedure) {
    Map<String, List<String>> ladders = new LinkedHashMap<>();
    ladders.put(
        "uncertainty", List.of("0.002", "0.003", "0.006", "0.011", "0.016", "0.021", "0.027"));
    List<String> steps = List.of("1/10..1/6");
    ladders.putAll(
        new TreeMap<>(
            switch (procedure) {
              case SS ->
                  Map.of("step-tolerance", steps, "max-deviation", List.of("2.5", "2", "1.5", "1"));
              case USTS -> Map.of("step-tolerance", steps, "fach-tolerance", List.of("1/8"));
              case FDD -> Map.of("fdd-tolerance", List.of("2", "3"));
            }));
    return ladders;
  }

  private Optional<String> latencies(Declarations base) {
    List<String> fitting =
        IntStream.rangeClosed(0, 14)
            .mapToObj(Integer::toString)
            .filter(latency -> passes(base.with("latency", latency)))
            .toList();
    return fitting.isEmpty() ? Optional.empty() : Optional.of(String.join(" or ", fitting));
  }

  private boolean passes(Declarations declarations) {
    return samples.stream()
        .allMatch(
            sample -> sample.plan().judge(sample.trace(), declarations).verdict() == Verdict.PASS);
  }
}
