package io.ulsync.radio.dsp;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jtransforms.fft.FloatFFT_1D;

/** Discrete Fourier transforms. Each leaves its argument as it is. */
public final class Fft {
  private static final Map<Integer, FloatFFT_1D> PLANS = new ConcurrentHashMap<>();

  private Fft() {}

  public static Iq forward(Iq values) {
    Iq result = values.slice(0, values.size());
    plan(values).complexForward(result.interleaved());
    return result;
  }

  public static Iq inverse(Iq spectrum) {
    Iq result = spectrum.slice(0, spectrum.size());
    plan(spectrum).complexInverse(result.interleaved(), true);
    return result;
  }

  private static FloatFFT_1D plan(Iq values) {
    // Powers of two share a bucket, where computeIfAbsent would take a lock each time.
    FloatFFT_1D plan = PLANS.get(values.size());
    return plan != null
        ? plan
        : PLANS.computeIfAbsent(values.size(), size -> new FloatFFT_1D(size.longValue()));
  }
}
