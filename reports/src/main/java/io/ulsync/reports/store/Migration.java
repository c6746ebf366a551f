package io.ulsync.reports.store;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement.Lacking;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.evidence.CallFacts;
import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.reports.text.Html;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the files of earlier formats as today's. Nothing on disk is changed. */
final class Migration {
  /** For a field that only some files of format 3 have. */
  private static final int WITHIN_3 = 4;

  /** The fields that a format added, oldest first, and what older files mean by lacking them. */
  private static final List<Added> ADDED =
      List.of(
          new Added(2, RunInfo.class, "", "terms", Migration::terms),
          new Added(2, BaselineRuns.class, "runs/*", "waivers", run -> List.of()),
          new Added(2, BaselineRuns.class, "runs/*", "waiversKnown", run -> false),
          new Added(2, Receipt.class, "result/judgement", "passesWith", judgement -> Map.of()),
          new Added(2, TestCase.class, "plan", "previous", plan -> null),
          new Added(2, TestCase.class, "plan", "recorded", plan -> null),
          new Added(WITHIN_3, TestCase.class, "plan", "implied", plan -> List.of()),
          new Added(
              WITHIN_3, Receipt.class, "result/judgement", "lacking", judgement -> Lacking.NOTHING),
          new Added(3, TestCase.class, "steps/*", "share", step -> TestCase.Share.NONE),
          new Added(
              3, Receipt.class, "result/judgement", "code", judgement -> ReasonCode.UNSPECIFIED),
          new Added(
              3,
              Receipt.class,
              "result/judgement",
              "brokenRules",
              judgement -> at(judgement, "findings/*/rule/id")),
          new Added(WITHIN_3, TestCase.class, "plan", "reallocation", plan -> null),
          new Added(
              WITHIN_3,
              TestCase.class,
              "plan",
              "layout",
              plan ->
                  Map.of("phase", TabPhase.ODD, "tabDelay", 1, "fachDelay", 1, "gaps", List.of())),
          new Added(3, RunInfo.class, "requirements/*", "rules", requirement -> List.of()),
          new Added(3, RunInfo.class, "requirements/*", "sharedRules", requirement -> List.of()),
          new Added(WITHIN_3, RunInfo.class, "selection", "procedureSizes", selection -> Map.of()));

  /** Every declaration of format 1, with its default then. */
  private static final Map<String, String> DEFAULTS =
      Map.of(
          "uncertainty", "0.001",
          "latency", "1",
          "update-phase", "sfn",
          "step-tolerance", "1/9..1/7",
          "max-deviation", "3",
          "fach-tolerance", "1/16",
          "fdd-tolerance", "1.5");

  private static final String RULES = "format-1-rules.json";

  /**
   * One such field.
   *
   * @param since the first format that has it
   * @param file the type that the file holds
   * @param path from the file's root to the objects that gain it; * is each element of a list
   * @param value works it out from such an object
   */
  private record Added(
      int since,
      Class<?> file,
      String path,
      String name,
      Function<JsonNode, @Nullable Object> value) {}

  private Migration() {}

  static void upgrade(JsonNode root, Class<?> type, int format) {
    for (Added added : ADDED) {
      if (added.file() == type && format < added.since()) {
        for (JsonNode node : at(root, added.path())) {
          if (node instanceof ObjectNode object && !object.has(added.name())) {
            object.set(added.name(), Json.tree(added.value().apply(object)));
          }
        }
      }
    }
  }

  private static List<JsonNode> at(JsonNode node, String path) {
    if (path.isEmpty()) {
      return List.of(node);
    }
    String[] steps = path.split("/", 2);
    Iterable<JsonNode> next = steps[0].equals("*") ? node : List.of(node.path(steps[0]));
    List<JsonNode> found = new ArrayList<>();
    next.forEach(child -> found.addAll(at(child, steps.length == 1 ? "" : steps[1])));
    return found;
  }

  /** Nothing was measured then, so a value was declared if a flag gave it or it is no default. */
  private static Terms terms(JsonNode run) {
    Map<String, String> values = new LinkedHashMap<>();
    Map<String, Declarations.Source> sources = new LinkedHashMap<>();
    for (Map.Entry<String, JsonNode> entry : run.path("declarations").properties()) {
      String name = entry.getKey();
      String value = entry.getValue().asText();
      boolean declared =
          !value.equals(DEFAULTS.get(name)) || run.path("settings").has("--declare " + name);
      values.put(name, value);
      sources.put(name, declared ? Declarations.Source.DECLARED : Declarations.Source.DEFAULT);
    }
    try {
      return new Terms(sources, Declarations.restore(values, sources).waivers(), List.of());
    } catch (IllegalArgumentException e) {
      // RunFolder refuses the run, and names the declaration.
      return new Terms(sources, List.of(), List.of());
    }
  }

  /** What air.json had in format 2, with "" for no sentence. */
  private record Format2Air(Accuracy accuracy) {}

  private record Accuracy(Chips uncertainty, boolean origin, String doubt, String weakness) {}

  /** Formats 1 and 2 stored no facts. These follow from the run, and from any air.json. */
  static Facts facts(RunInfo run, ScenarioFolder folder, Receipt receipt, Plan plan) {
    Optional<Accuracy> air =
        folder.stored(receipt, AirEvidence.FILE, Format2Air.class).map(Format2Air::accuracy);
    if (air.isEmpty()) {
      return run.imported()
          ? Facts.of(Facts.MeasuredBy.FILE)
          : Facts.of(Facts.MeasuredBy.UE).with(Circumstance.LATENCY_PROBED);
    }
    Accuracy accuracy = air.get();
    CallFacts call =
        plan instanceof SsPlan ss && ss.commands() instanceof RecordedCall
            ? new CallFacts(HeardWords.of(ss), null, List.of(), 0)
            : null;
    return new Facts(
        accuracy.origin() ? Facts.MeasuredBy.SIGNAL : Facts.MeasuredBy.UPLINK_SIGNAL,
        Set.of(),
        Chips.ZERO,
        accuracy.uncertainty(),
        null,
        call,
        new Facts.StoredDoubts(
            accuracy.doubt().isEmpty() ? null : accuracy.doubt(),
            accuracy.weakness().isEmpty() ? null : accuracy.weakness()));
  }

  /** Format 1 stored no rules. These are the ones that its release applied to these plans. */
  static RuleBook rules(List<Plan> plans) {
    List<Rule> all =
        Json.parse(Path.of(RULES), Html.resource(Migration.class, RULES), RuleBook.class).rules();
    return new RuleBook(
        plans.stream().flatMap(plan -> all.stream().filter(rule -> applied(rule, plan))).toList());
  }

  private static boolean applied(Rule rule, Plan plan) {
    return plan instanceof FddPlan fdd
        ? fdd.events().stream().anyMatch(event -> rule.id().equals("FDD-" + event.name()))
        : rule.id().startsWith(plan.procedure().name() + "-");
  }
}
