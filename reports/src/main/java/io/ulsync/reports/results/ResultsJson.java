package io.ulsync.reports.results;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.Waiver;
import io.ulsync.reports.compare.Comparison;
import io.ulsync.reports.store.Json;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RequirementView;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.util.List;

/** results.json: the run for programs. */
public final class ResultsJson {
  /** Its own version, which an added field does not change. */
  private static final int FORMAT = 1;

  private ResultsJson() {}

  public static byte[] of(RunView run) {
    RunInfo info = run.info();
    ObjectNode root =
        Json.object()
            .put("format", FORMAT)
            .put("verdict", run.verdict().name())
            .put("complete", run.complete())
            .put("partial", run.partial())
            .put("run", info.id())
            .put("started", info.started().toString())
            .put("origin", info.origin())
            .put("harness", info.harness())
            .put("suiteHash", info.selection().suiteHash())
            .put("bench", info.bench());
    root.set("device", Json.tree(info.device()));
    root.set("declarations", Json.tree(info.declarations()));
    ObjectNode sources = root.putObject("declarationSources");
    info.declarations()
        .keySet()
        .forEach(name -> sources.put(name, Text.lower(info.terms().source(name))));
    describe(run.waivers(), root.putArray("waivers"));
    root.set("untested", Json.tree(run.untested()));
    root.set("lacking", Json.tree(run.lacking()));
    ObjectNode counts = root.putObject("counts");
    for (Verdict verdict : Verdict.values()) {
      counts.put(
          verdict.name(), run.rows().stream().filter(row -> row.verdict() == verdict).count());
    }
    root.put("notRun", run.notRun().size());
    root.set("diagnosis", Json.tree(run.diagnosis().explanations()));
    run.comparison()
        .ifPresent(comparison -> describe(comparison, run, root.putObject("comparison")));
    ArrayNode requirements = root.putArray("requirements");
    for (RequirementView one : RequirementView.of(run)) {
      String verdict = one.verdict().map(Verdict::name).orElse("NOT_TESTED");
      requirements.addObject().put("id", one.requirement().id()).put("verdict", verdict);
    }
    ArrayNode scenarios = root.putArray("scenarios");
    run.rows().forEach(row -> describe(row, scenarios.addObject()));
    return Json.bytes(root);
  }

  private static void describe(List<Waiver> waivers, ArrayNode list) {
    waivers.forEach(
        waiver -> list.add(((ObjectNode) Json.tree(waiver)).put("text", waiver.text())));
  }

  private static void describe(Comparison comparison, RunView run, ObjectNode node) {
    node.put("baseline", run.history().get(0).id());
    node.put("regressed", comparison.regressed());
    describe(comparison.newWaivers(), node.putArray("newWaivers"));
    node.set("regressions", Json.tree(ids(comparison.regressions())));
    node.set("fixes", Json.tree(ids(comparison.fixes())));
    node.set("remainingFailures", Json.tree(ids(comparison.remainingFailures())));
    node.set("added", Json.tree(ids(comparison.added())));
    node.set("gone", Json.tree(ids(comparison.gone())));
    node.set("shrunkenMargins", Json.tree(ids(comparison.shrunkenMargins())));
  }

  private static List<String> ids(List<Comparison.Change> changes) {
    return changes.stream().map(Comparison.Change::id).distinct().toList();
  }

  private static void describe(ScenarioView row, ObjectNode node) {
    Judgement judgement = row.judgement();
    node.put("id", row.id())
        .put("name", row.name())
        .put("verdict", row.verdict().name())
        .put("reason", judgement.reason())
        .put("reasonCode", judgement.code().name())
        .put("marginal", judgement.marginal())
        .put("knownFailure", row.known())
        .put("procedure", row.procedure())
        .put("feature", row.testCase().feature())
        .put("rule", row.broken().map(Rule::id).orElse(null))
        .put("violations", judgement.violations())
        .put("attempts", row.attempts().size())
        .put("millis", row.millis())
        .put("folder", row.ran() ? row.folder().link("") : null);
    node.set("brokenRules", Json.tree(judgement.brokenRules()));
    node.set("passesWith", Json.tree(judgement.passesWith()));
    node.set("lacking", Json.tree(judgement.lacking().names()));
    node.set("requirements", Json.tree(row.testCase().requirements()));
    node.set("measurements", Json.tree(judgement.measurements()));
  }
}
