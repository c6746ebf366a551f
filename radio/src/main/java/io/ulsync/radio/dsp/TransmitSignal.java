package io.ulsync.radio.dsp;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** What is on the cable. A tick may be before 0 or after a test's end. */
public interface TransmitSignal {
  /**
   * What is sent in a sub-frame. Each begins within a slot of it, and asking twice gives the same.
   */
  List<TransmitBurst> at(int tick);

  default TransmitSignal and(TransmitSignal other) {
    return tick -> Stream.concat(at(tick).stream(), other.at(tick).stream()).toList();
  }

  /** The same with its power changed. */
  default TransmitSignal amplified(double decibels) {
    Complex gain = new Complex(Math.pow(10, decibels / 20));
    return tick ->
        at(tick).stream()
            .map(each -> new TransmitBurst(each.startChips(), each.chips().times(gain)))
            .toList();
  }
}
