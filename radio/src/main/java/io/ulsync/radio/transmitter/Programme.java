package io.ulsync.radio.transmitter;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** What is on the cable. A tick may be before 0 or after a test's end. */
public interface Programme {
  /**
   * What is sent in a sub-frame. Each begins within a slot of it, and asking twice gives the same.
   */
  List<Emission> at(int tick);

  default Programme and(Programme other) {
    return tick -> Stream.concat(at(tick).stream(), other.at(tick).stream()).toList();
  }

  /** The same with its power changed. */
  default Programme amplified(double decibels) {
    Complex gain = new Complex(Math.pow(10, decibels / 20));
    return tick ->
        at(tick).stream()
            .map(each -> new Emission(each.start(), each.chips().times(gain)))
            .toList();
  }
}
