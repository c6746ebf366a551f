package io.ulsync.radio.dsp;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The chips that are sent in each frame of a {@link Framing}. A frame's number may be negative. */
public interface TransmitSignal {

  /**
   * What is sent in a frame. No burst may reach over half a frame beyond it. Asking twice gives the
   * same.
   */
  List<TransmitBurst> at(int frame);

  default TransmitSignal and(TransmitSignal other) {
    return frame -> Stream.concat(at(frame).stream(), other.at(frame).stream()).toList();
  }

  /** The same with its power changed. */
  default TransmitSignal amplified(double decibels) {
    Complex gain = new Complex(Math.pow(10, decibels / 20));
    return frame ->
        at(frame).stream()
            .map(each -> new TransmitBurst(each.startChips(), each.chips().times(gain)))
            .toList();
  }
}
