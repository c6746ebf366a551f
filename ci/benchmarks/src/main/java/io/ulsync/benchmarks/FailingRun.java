package io.ulsync.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The SS suite on a faulty emulator, with its diagnosis, against the same on a conformant one. */
final class FailingRun {
  private static final int ROUNDS = 5;

  /** One fails about half of the scenarios, and the other about a tenth. */
  private static final List<String> FAULTS = List.of("per-frame", "stale-k");

  private FailingRun() {}

  static List<Figure> measure(Workshop workshop) throws IOException, InterruptedException {
    workshop.firstRun();
    List<Figure> figures = new ArrayList<>();
    for (String fault : FAULTS) {
      List<Double> passing = new ArrayList<>();
      List<Double> failing = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        String out = fault + round;
        passing.add(
            workshop
                .time(workshop.ulsync("", "run", "--tags", "@ss", "--out", "sound-" + out))
                .seconds());
        Workshop.Timed run =
            workshop.time(
                workshop.ulsync("", "run", "--tags", "@ss", "--fault", fault, "--out", out),
                Set.of(1));
        if (!run.output().contains("Diagnosis (SS, " + fault + ")")) {
          throw new IOException("Diagnosis did not name " + fault + ":\n" + run.output());
        }
        failing.add(run.seconds());
      }
      figures.add(
          Figure.atMost(
              "failing: " + fault,
              Figure.median(failing) / Figure.median(passing),
              1.2,
              "x",
              Figure.text(
                  "%.2f s against %.2f s; medians of %d",
                  Figure.median(failing), Figure.median(passing), ROUNDS)));
    }
    return figures;
  }
}
