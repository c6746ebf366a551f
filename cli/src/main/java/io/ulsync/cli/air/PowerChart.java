package io.ulsync.cli.air;

import io.ulsync.reports.store.AirEvidence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/** The power over one sub-frame, drawn in characters, with its slots marked below. */
public final class PowerChart {
  private static final int COLUMNS = 80;
  private static final int ROWS = 8;
  private static final int SUB_FRAME = 6400;
  private static final String INDENT = " ".repeat(11);

  /** The dB that are shown below the peak, at most and at least. */
  private static final double DEEPEST = 64;

  private static final double SHALLOWEST = 16;

  private PowerChart() {}

  public static List<String> lines(AirEvidence.Picture picture) {
    List<Double> power = picture.power();
    if (power.size() < COLUMNS) {
      return List.of();
    }
    double[] columns = new double[COLUMNS];
    Arrays.setAll(
        columns,
        i -> median(power.subList(i * power.size() / COLUMNS, (i + 1) * power.size() / COLUMNS)));
    DoubleSummaryStatistics range = Arrays.stream(columns).summaryStatistics();
    double step =
        Math.max(SHALLOWEST, Math.min(DEEPEST, range.getMax() - range.getMin())) / (ROWS - 1);
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < ROWS; row++) {
      double level = range.getMax() - row * step;
      StringBuilder line =
          new StringBuilder(
              String.format(Locale.ROOT, "%4.0f %s |", level, row == 0 ? "dBFS" : "    "));
      Arrays.stream(columns).forEach(column -> line.append(column > level - step / 2 ? '#' : ' '));
      lines.add(line.toString().stripTrailing());
    }
    lines.addAll(marks(picture.parts()));
    return lines;
  }

  private static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  private static List<String> marks(List<AirEvidence.Part> parts) {
    StringBuilder axis = new StringBuilder("-".repeat(COLUMNS));
    StringBuilder names = new StringBuilder(" ".repeat(COLUMNS));
    for (AirEvidence.Part part : parts) {
      int at = Math.round((float) part.from() * COLUMNS / SUB_FRAME);
      String label =
          part.name().startsWith("TS")
              ? part.name() + " " + part.use().replace("link", "")
              : part.name().substring(0, 2);
      axis.setCharAt(at, '+');
      names.replace(at, at + label.length(), label);
    }
    return List.of(
        INDENT + axis,
        (INDENT + (parts.isEmpty() ? "5 ms, in which no slots were found" : names))
            .stripTrailing());
  }
}
