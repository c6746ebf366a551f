package io.ulsync.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code qualify} costs, and what it finds that the smoke test is worth. */
final class Qualifying {
  private static final String TWO_CORES = "-XX:ActiveProcessorCount=2";
  private static final Pattern CAUGHT = Pattern.compile("(\\d+) of (\\d+) faults caught.*");
  private static final Pattern AIR = Pattern.compile("\\d+ scenarios, ([\\d.]+) s of air time");

  private Qualifying() {}

  static Figure againstOneRun(Workshop workshop) throws IOException, InterruptedException {
    workshop.firstRun();
    List<Double> runs = new ArrayList<>();
    for (int round = 0; round < 3; round++) {
      runs.add(workshop.time(workshop.ulsync(TWO_CORES, "run")).seconds());
    }
    // A fault that survives makes the status 1, but the work is the same.
    Workshop.Timed qualify = workshop.time(workshop.ulsync(TWO_CORES, "qualify"), Set.of(0, 1));
    double plain = Figure.median(runs);
    return Figure.atMost(
        "qualify: against one plain run",
        qualify.seconds() / plain,
        18,
        "x",
        Figure.text(
            "%.1f s against %.2f s; %s", qualify.seconds(), plain, find(CAUGHT, qualify).group()));
  }

  static List<Figure> smoke(Workshop workshop) throws IOException, InterruptedException {
    Matcher caught =
        find(
            CAUGHT,
            workshop.time(workshop.ulsync("", "qualify", "--tags", "@smoke"), Set.of(0, 1)));
    Matcher air = find(AIR, workshop.time(workshop.ulsync("", "list", "--tags", "@smoke")));
    double share = 100 * Double.parseDouble(caught.group(1)) / Double.parseDouble(caught.group(2));
    return List.of(
        Figure.atLeast("smoke: faults caught", share, 95, "%", caught.group()),
        Figure.atMost("smoke: air time", Double.parseDouble(air.group(1)), 15, "s", air.group()));
  }

  private static Matcher find(Pattern line, Workshop.Timed run) throws IOException {
    Matcher matcher = line.matcher(run.output());
    if (!matcher.find()) {
      throw new IOException("The command did not finish:\n" + run.output());
    }
    return matcher;
  }
}
