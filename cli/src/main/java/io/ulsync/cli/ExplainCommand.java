package io.ulsync.cli;

import io.ulsync.cli.console.Exit;
import io.ulsync.cli.console.Terminal;
import io.ulsync.cli.console.UsageException;
import io.ulsync.cli.options.FeatureOptions;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.steps.run.RecordedCases;
import io.ulsync.steps.suite.Suite;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@CommandLine.Command(
    name = "explain",
    description =
        "Shows which SS symbol controls which slot in each sub-frame of a scenario. Needs no"
            + " device.")
final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "ID",
      description = "The scenario's id, or a feature file for all of its scenarios.")
  String id = "";

  @Mixin final FeatureOptions features = new FeatureOptions();

  @Option(
      names = "--from",
      paramLabel = "TICK",
      description = "The first tick to show (default: 0).")
  int from;

  @Option(
      names = "--ticks",
      paramLabel = "N",
      description = "How many ticks to show (default: 64).")
  int ticks = 64;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {

    UsageException.checkRange("--ticks", ticks, 1, 10_000);
    boolean file = id.toLowerCase(Locale.ROOT).endsWith(".feature");
    if (file) {
      features.paths.add(Path.of(id));
    }
    Suite suite = features.compile();
    for (TestCase testCase : file ? suite.select("") : List.of(suite.find(id))) {
      terminal.line(testCase.id() + "  " + testCase.name());
      Plan plan = testCase.plan();
      if (plan == null) {
        terminal.line(Suite.JUDGES_NOTHING);
      } else if (plan.awaitsRecording()) {
        terminal.line(RecordedCases.awaits(testCase));
      } else {
        UsageException.checkRange("--from", from, 0, plan.ticks() - 1L);
        explain(plan, from);
      }
    }
    return Exit.OK;
  }

  private void explain(Plan plan, int first) {
    int to = Math.min(plan.ticks(), first + ticks);
    if (plan.closedLoop().isPresent()) {
      terminal.line("This is a closed loop, so its commands are only known once it runs.");
    }
    switch (plan.procedure()) {
      case SS -> explain((SsPlan) plan, first, to);
      case USTS -> explain((UstsPlan) plan, first, to);
      case FDD -> explain((FddPlan) plan);
    }
    terminal.line(
        to < plan.ticks()
            ? "The test has " + plan.ticks() + " ticks; --from and --ticks show the others.\n"
            : "");
  }

  private void explain(SsPlan plan, int first, int to) {
    Air air = new Air(plan);
    for (int tick = first; tick < to; ) {
      SsConfig config = plan.configAt(tick);
      List<Symbol> symbols = config.symbols();
      terminal.line(
          "\nFrom tick "
              + config.tick()
              + ": k = "
              + config.k()
              + ", M = "
              + config.m()
              + "; uplink slots by ULpos: "
              + config.uplinkSlots().stream()
                  .map(ts -> "TS" + ts)
                  .collect(Collectors.joining(", ")));
      terminal.table(
          IntStream.range(0, symbols.size())
              .mapToObj(pos -> List.of("", "SSpos " + pos, symbols.get(pos).toString()))
              .toList());
      List<List<String>> rows = new ArrayList<>();
      rows.add(
          Stream.concat(
                  Stream.of("tick", "SFN'", "update"),
                  IntStream.range(0, symbols.size()).mapToObj(pos -> "SSpos " + pos))
              .toList());
      for (; tick < to && plan.configAt(tick).tick() == config.tick(); tick++) {
        int sfn = plan.counterAt(tick);
        List<String> row =
            new ArrayList<>(
                List.of(
                    Integer.toString(tick),
                    Integer.toString(sfn),
                    sfn % config.m() == 0 ? "yes" : ""));
        List<Integer> slots = config.controlledSlots(sfn);
        for (int pos = 0; pos < symbols.size(); pos++) {
          Symbol symbol = symbols.get(pos);
          row.add(
              "TS"
                  + slots.get(pos)
                  + " "
                  + symbol
                      .slot()
                      .modulation()
                      .command(air.word(symbol.slot(), symbol.code(), symbol.index(), tick))
                      .map(Object::toString)
                      .orElse("reserved"));
        }
        rows.add(row);
      }
      terminal.table(rows);
    }
  }

  private void explain(UstsPlan plan, int first, int to) {
    terminal.line(
        "Scrambling code "
            + plan.codes().scrambling()
            + ", DPCCH "
            + plan.codes().dpcch()
            + ", DPDCH "
            + plan.codes().dpdch());
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("tick", "SFN", "TPC bits", "TAB", "FACH message")));
    IntStream.range(first, to)
        .forEach(
            tick -> {
              String bits =
                  plan.fields().stream()
                      .filter(field -> tick >= field.tick() && tick < field.tick() + field.count())
                      .map(field -> field.frame(tick))
                      .findFirst()
                      .orElse("");
              String message =
                  plan.messages().stream()
                      .filter(sent -> sent.tick() == tick)
                      .map(sent -> sent.eighths() + "/8 chip")
                      .findFirst()
                      .orElse("");
              rows.add(
                  List.of(
                      Integer.toString(tick),
                      Integer.toString(plan.counterAt(tick)),
                      bits,
                      bits.isEmpty() || !plan.carriesTab(tick)
                          ? ""
                          : bits.substring(UstsPlan.BITS - 1),
                      message));
            });
    terminal.table(rows);
  }

  private void explain(FddPlan plan) {
    plan.parameters().forEach((parameter, value) -> terminal.line(parameter + " = " + value));
    terminal.table(
        plan.events().stream()
            .map(event -> List.of(event.label(), plan.nominal(event) + " chips"))
            .toList());
  }
}
