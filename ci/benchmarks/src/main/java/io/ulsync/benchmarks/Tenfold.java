package io.ulsync.benchmarks;

import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.FeatureSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Ten copies of the suite against one, in the same heap. */
final class Tenfold {
  private static final int COPIES = 10;
  private static final int ROUNDS = 3;
  private static final Pattern ID = Pattern.compile("@(?!REQ-)(?=[A-Z])");

  private Tenfold() {}

  static Figure measure(Workshop workshop) throws IOException, InterruptedException {
    for (FeatureSource source : FeatureFiles.read(List.of())) {
      for (int copy = 0; copy < COPIES; copy++) {
        workshop.write(
            "copies/" + copy + "/" + source.name(),
            ID.matcher(source.text()).replaceAll("@C" + copy + "-"));
      }
    }
    workshop.firstRun();
    List<Double> one = new ArrayList<>();
    List<Double> ten = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      one.add(run(workshop, "copies/0", "one-" + round));
      ten.add(run(workshop, "copies", "ten-" + round));
    }
    int scenarios = workshop.passed("ten-0").size();
    if (scenarios != COPIES * workshop.passed("first").size()) {
      throw new IOException(
          "The copies gave " + scenarios + " passes, which is not ten times the suite.");
    }
    return Figure.atMost(
        "tenfold: 512 MB heap",
        Figure.median(ten) / Figure.median(one),
        11,
        "x",
        Figure.text(
            "%.2f s for %d scenarios against %.2f s for %d; medians of %d",
            Figure.median(ten), scenarios, Figure.median(one), scenarios / COPIES, ROUNDS));
  }

  private static double run(Workshop workshop, String features, String out)
      throws IOException, InterruptedException {
    return workshop.time(workshop.ulsync("-Xmx512m", "run", features, "--out", out)).seconds();
  }
}
