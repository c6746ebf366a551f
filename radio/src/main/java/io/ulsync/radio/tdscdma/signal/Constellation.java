package io.ulsync.radio.tdscdma.signal;

import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.radio.dsp.Iq;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Where each word lies on the unit circle (TS 25.223 5.2.1.1 and 5A.2.2). */
public final class Constellation {
  private static final List<Complex> QPSK = points(Modulation.QPSK);
  private static final List<Complex> PSK8 = points(Modulation.PSK8);

  private Constellation() {}

  /** The symbols, by word. */
  public static List<Complex> of(Modulation modulation) {
    return modulation == Modulation.QPSK ? QPSK : PSK8;
  }

  private static List<Complex> points(Modulation modulation) {
    return CodeChannel.phases(modulation).stream().map(n -> Iq.turn(n * Math.PI / 8)).toList();
  }
}
