package io.ulsync.radio.tdscdma.signal;

import io.ulsync.oracle.ss.Modulation;
import io.ulsync.radio.dsp.Iq;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Where each word lies on the unit circle (TS 25.223 5.2.1.1 and 5A.2.2). */
public final class Constellation {
  private static final List<Complex> QPSK = points(4, 0, 8, 12);
  private static final List<Complex> PSK8 = points(11, 9, 5, 7, 13, 15, 3, 1);

  private Constellation() {}

  /** The symbols, by word. */
  public static List<Complex> of(Modulation modulation) {
    return modulation == Modulation.QPSK ? QPSK : PSK8;
  }

  private static List<Complex> points(int... eighthsOfPi) {
    return Arrays.stream(eighthsOfPi).mapToObj(n -> Iq.turn(n * Math.PI / 8)).toList();
  }
}
