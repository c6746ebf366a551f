package io.ulsync.benchmarks;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.evaluation.Evaluation;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.TraceMaker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The receiver's timing error against the Cramér–Rao bound of one midamble. */
final class AirAccuracy {
  private static final int TICKS = 400;
  private static final List<Integer> EC_N0 = List.of(20, 25, 30, 35);

  private AirAccuracy() {}

  static List<Figure> measure(Workshop workshop) throws IOException {
    LongCall call = new LongCall(workshop, "long.feature", TICKS);
    List<String> details = new ArrayList<>();
    double worstRatio = 0;
    double worstError = 0;
    for (int ecN0 : EC_N0) {
      Cable cable =
          new Cable(Slots.FRAMING, Double.parseDouble(LongCall.RATE), SampleType.FLOAT32)
              .noise(ecN0, ecN0)
              .clock(-17, 34e3);
      double[] errors = errors(call, cable);
      double rms =
          Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
      double ratio = rms / (0.032 / Math.pow(10, ecN0 / 20.0));
      worstRatio = Math.max(worstRatio, ratio);
      worstError = Math.max(worstError, Arrays.stream(errors).map(Math::abs).max().orElseThrow());
      details.add(Figure.text("%.2f x at %d dB", ratio, ecN0));
    }
    return List.of(
        Figure.atMost(
            "air-error: RMS against the bound", worstRatio, 1.4, "x", String.join(", ", details)),
        Figure.atMost(
            "air-error: absolute advance",
            worstError,
            0.02,
            "chip",
            Figure.text("the worst of %d readings", 3 * TICKS * EC_N0.size())));
  }

  /** Each reading less the true advance, in chips. No mean is taken off. */
  private static double[] errors(LongCall call, Cable cable) throws IOException {
    try (Reception reception =
        Reception.of(call.through(cable), ReceiverSettings.NONE.withPlan(call.plan()))) {
      Evaluation evaluation =
          Evaluator.evaluate(
              TraceMaker.make(reception, call.plan(), null).evidence(), Declarations.defaults());
      if (evaluation.verdict() != Verdict.PASS) {
        throw new IOException(evaluation.judgement().line("The conformant UE:"));
      }
      Trace found = evaluation.shown().orElseThrow().piece().readings().trace(call.plan());
      return IntStream.range(0, 3 * TICKS)
          .mapToDouble(
              i ->
                  (double) (found.reading(i / 3, i % 3) - call.advances().reading(i / 3, i % 3))
                      / Chips.UNITS_PER_CHIP)
          .toArray();
    }
  }
}
