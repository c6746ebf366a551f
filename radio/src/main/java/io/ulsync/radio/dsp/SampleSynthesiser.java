package io.ulsync.radio.dsp;

import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/** Makes the samples that a recorder would take at the end of a cable, a block at a time. */
final class SampleSynthesiser implements SampleFeed {
  /** The chips on each side of a pulse. */
  private static final int SPAN = 10;

  /** Pulses take a while to work out, and a run of many scenarios uses one again and again. */
  private static final ThreadLocal<Map.@Nullable Entry<Double, RrcPulse>> LATEST =
      new ThreadLocal<>();

  private final Cable cable;
  private final TransmitSignal programme;
  private final double from;
  private final double perChip;
  private final long total;
  private final RrcPulse pulse;
  private final SplittableRandom random;
  private final TreeMap<Integer, List<TransmitBurst>> nearby = new TreeMap<>();
  private final int block;
  private final ByteBuffer ready;
  private long made;

  SampleSynthesiser(Cable cable, TransmitSignal programme, double from, double to) {
    this.cable = cable;
    this.programme = programme;
    this.from = from;
    perChip = cable.sampleRateHz * (1 + cable.ppm * 1e-6) / cable.framing.chipRateHz();
    total = Math.round((to - from) * cable.framing.frameChips() * perChip);
    pulse = pulse(perChip);
    random = new SplittableRandom(cable.seed);
    block = (int) (cable.framing.frameChips() * perChip / 4);
    ready = ByteBuffer.allocate(block * cable.type.bytes()).order(cable.type.order()).limit(0);
  }

  private static RrcPulse pulse(double perChip) {
    Map.Entry<Double, RrcPulse> latest = LATEST.get();
    if (latest == null || latest.getKey() != perChip) {
      latest = Map.entry(perChip, new RrcPulse(perChip, SPAN, 1));
      LATEST.set(latest);
    }
    return latest.getValue();
  }

  @Override
  public double sampleRateHz() {
    return cable.sampleRateHz;
  }

  @Override
  public SampleType type() {
    return cable.type;
  }

  @Override
  public int read(byte[] into, int at, int length) {
    if (!ready.hasRemaining()) {
      if (made >= total) {
        return -1;
      }
      Iq samples = signal((int) Math.min(block, total - made));
      store(samples);
      made += samples.size();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, at, count);
    return count;
  }

  private Iq signal(int count) {
    Iq samples = new Iq(count);
    int middle =
        (int) Math.floor(from + (made + count / 2.0) / perChip / cable.framing.frameChips());
    nearby.headMap(middle - 1).clear();
    for (int tick = middle - 1; tick <= middle + 1; tick++) {
      for (TransmitBurst sent : nearby.computeIfAbsent(tick, programme::at)) {
        double position =
            ((tick - from) * cable.framing.frameChips() + sent.startChips()) * perChip - made;
        shape(samples, position, sent.chips(), Complex.ONE);
        if (cable.reflection.abs() > 0) {
          shape(
              samples, position + cable.reflectionDelay * perChip, sent.chips(), cable.reflection);
        }
      }
    }
    return samples;
  }

  /** Adds a pulse for each chip, the first at {@code position} samples into the block. */
  private void shape(Iq samples, double position, Iq chips, Complex gain) {
    float[] taps = pulse.taps();
    float[] out = samples.interleaved();
    int lowest = (int) Math.max(0, -position / perChip - SPAN - 2);
    int highest = (int) Math.min(chips.size(), (samples.size() - position) / perChip + SPAN + 2);
    for (int n = lowest; n < highest; n++) {
      double exact = position + n * perChip;
      int whole = (int) Math.floor(exact);
      int first = whole - pulse.before();
      int row = pulse.row(exact - whole) - first;
      float re = (float) (chips.re(n) * gain.getReal() - chips.im(n) * gain.getImaginary());
      float im = (float) (chips.re(n) * gain.getImaginary() + chips.im(n) * gain.getReal());
      for (int i = Math.max(first, 0), end = Math.min(first + pulse.length(), samples.size());
          i < end;
          i++) {
        out[2 * i] += re * taps[row + i];
        out[2 * i + 1] += im * taps[row + i];
      }
    }
  }

  private void store(Iq samples) {
    double sigma = Math.sqrt(cable.noise * perChip / 2);
    double turns = cable.hertz / cable.sampleRateHz;
    Complex step = Iq.turn(2 * Math.PI * turns);
    double cos = Math.cos(2 * Math.PI * (turns * made % 1));
    double sin = Math.sin(2 * Math.PI * (turns * made % 1));
    ready.clear();
    for (int n = 0; n < samples.size(); n++) {
      double re =
          samples.re(n) * cos
              - samples.im(n) * sin
              + (sigma == 0 ? 0 : sigma * random.nextGaussian());
      double im =
          samples.re(n) * sin
              + samples.im(n) * cos
              + (sigma == 0 ? 0 : sigma * random.nextGaussian());
      double i = scaled(re + cable.offset.getReal());
      double q =
          scaled(
              im * cable.imbalance.getReal()
                  + re * cable.imbalance.getImaginary()
                  + cable.offset.getImaginary());
      cable.type.put(ready, cable.swapped ? q : i);
      cable.type.put(ready, cable.swapped ? i : q);
      double next = cos * step.getReal() - sin * step.getImaginary();
      sin = cos * step.getImaginary() + sin * step.getReal();
      cos = next;
    }
    ready.flip();
  }

  private double scaled(double value) {
    return cable.gain
        * (value > cable.limit ? cable.limit : value < -cable.limit ? -cable.limit : value);
  }
}
