package io.ulsync.reports.plot;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A linear scale that puts {@code low} at the pixel {@code from}, and {@code high} at {@code to}.
 */
public record Axis(double low, double high, double from, double to) {
  public double pixel(double value) {
    return from + (value - low) / (high - low) * (to - from);
  }

  /** Up to about {@code most} round values on the axis, at least {@code finest} apart. */
  List<BigDecimal> marks(int most, double finest) {
    double wanted = Math.max((high - low) / most, finest);
    BigDecimal decade = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(wanted)));
    BigDecimal step = decade;
    for (int factor : new int[] {2, 5, 10}) {
      if (step.doubleValue() < wanted) {
        step = decade.multiply(BigDecimal.valueOf(factor)).stripTrailingZeros();
      }
    }
    List<BigDecimal> marks = new ArrayList<>();
    for (long n = (long) Math.ceil(low / step.doubleValue());
        (double) n * step.doubleValue() <= high;
        n++) {
      marks.add(step.multiply(BigDecimal.valueOf(n)));
    }
    return marks;
  }
}
