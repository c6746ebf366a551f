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

/**
 * Makes the samples that a recorder would take at the end of a {@link Cable}, a block at a time. It
 * shapes the chips with an {@link RrcPulse}, and adds the reflection. Then it applies the carrier
 * offset, the noise, the IQ imbalance, the DC offset, clipping and quantisation, in that order.
 */
final class SampleSynthesiser implements SampleFeed {
  /** The length of a pulse on each side. It is longer than the receiver's, to add less error. */
  private static final int SPAN_CHIPS = 10;

  /** Pulses take a while to work out, and a run of many scenarios uses one again and again. */
  private static final ThreadLocal<Map.@Nullable Entry<Double, RrcPulse>> LATEST =
      new ThreadLocal<>();

  private final Cable cable;
  private final TransmitSignal source;
  private final double fromFrame;
  private final double samplesPerChip;
  private final long totalSamples;
  private final RrcPulse pulse;
  private final SplittableRandom random;
  private final TreeMap<Integer, List<TransmitBurst>> nearby = new TreeMap<>();
  private final int blockSamples;
  private final ByteBuffer ready;
  private long madeSamples;

  SampleSynthesiser(Cable cable, TransmitSignal source, double fromFrame, double toFrame) {
    this.cable = cable;
    this.source = source;
    this.fromFrame = fromFrame;
    samplesPerChip =
        cable.sampleRateHz * (1 + cable.clockErrorPpm * 1e-6) / cable.framing.chipRateHz();
    totalSamples = Math.round((toFrame - fromFrame) * cable.framing.frameChips() * samplesPerChip);
    pulse = pulse(samplesPerChip);
    random = new SplittableRandom(cable.seed);
    blockSamples = (int) (cable.framing.frameChips() * samplesPerChip / 4);
    ready =
        ByteBuffer.allocate(blockSamples * cable.type.bytes()).order(cable.type.order()).limit(0);
  }

  private static RrcPulse pulse(double samplesPerChip) {
    Map.Entry<Double, RrcPulse> latest = LATEST.get();
    if (latest == null || latest.getKey() != samplesPerChip) {
      latest = Map.entry(samplesPerChip, new RrcPulse(samplesPerChip, SPAN_CHIPS, 1));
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
      if (madeSamples >= totalSamples) {
        return -1;
      }
      Iq samples = signal((int) Math.min(blockSamples, totalSamples - madeSamples));
      store(samples);
      madeSamples += samples.size();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(into, at, count);
    return count;
  }

  private Iq signal(int count) {
    Iq samples = new Iq(count);
    double middleChips = (madeSamples + count / 2.0) / samplesPerChip;
    int middle = (int) Math.floor(fromFrame + middleChips / cable.framing.frameChips());
    nearby.headMap(middle - 1).clear();
    for (int frame = middle - 1; frame <= middle + 1; frame++) {
      for (TransmitBurst sent : nearby.computeIfAbsent(frame, source::at)) {
        double position =
            ((frame - fromFrame) * cable.framing.frameChips() + sent.startChips()) * samplesPerChip
                - madeSamples;
        addPulses(samples, position, sent.chips(), Complex.ONE);
        if (cable.reflection.abs() > 0) {
          double later = position + cable.reflectionDelayChips * samplesPerChip;
          addPulses(samples, later, sent.chips(), cable.reflection);
        }
      }
    }
    return samples;
  }

  /** Adds a pulse for each chip, the first at {@code position} samples into the block. */
  private void addPulses(Iq samples, double position, Iq chips, Complex gain) {
    float[] taps = pulse.taps();
    float[] out = samples.interleaved();
    int lowest = (int) Math.max(0, -position / samplesPerChip - SPAN_CHIPS - 2);
    int highest =
        (int) Math.min(chips.size(), (samples.size() - position) / samplesPerChip + SPAN_CHIPS + 2);
    for (int n = lowest; n < highest; n++) {
      double exact = position + n * samplesPerChip;
      int whole = (int) Math.floor(exact);
      int first = whole - pulse.tapsBefore();
      int row = pulse.row(exact - whole) - first;
      float re = (float) (chips.re(n) * gain.getReal() - chips.im(n) * gain.getImaginary());
      float im = (float) (chips.re(n) * gain.getImaginary() + chips.im(n) * gain.getReal());
      int end = Math.min(first + pulse.length(), samples.size());
      for (int i = Math.max(first, 0); i < end; i++) {
        out[2 * i] += re * taps[row + i];
        out[2 * i + 1] += im * taps[row + i];
      }
    }
  }

  private void store(Iq samples) {
    double sigma = Math.sqrt(cable.noisePower * samplesPerChip / 2);
    double turns = cable.cfoHz / cable.sampleRateHz;
    Complex step = Iq.turn(2 * Math.PI * turns);
    double cos = Math.cos(2 * Math.PI * (turns * madeSamples % 1));
    double sin = Math.sin(2 * Math.PI * (turns * madeSamples % 1));
    ready.clear();
    for (int n = 0; n < samples.size(); n++) {
      double re = samples.re(n) * cos - samples.im(n) * sin + noise(sigma);
      double im = samples.re(n) * sin + samples.im(n) * cos + noise(sigma);
      double i = scaled(re + cable.dcOffset.getReal());
      double skewed = im * cable.imbalance.getReal() + re * cable.imbalance.getImaginary();
      double q = scaled(skewed + cable.dcOffset.getImaginary());
      cable.type.put(ready, cable.swapped ? q : i);
      cable.type.put(ready, cable.swapped ? i : q);
      double next = cos * step.getReal() - sin * step.getImaginary();
      sin = cos * step.getImaginary() + sin * step.getReal();
      cos = next;
    }
    ready.flip();
  }

  private double noise(double sigma) {
    return sigma == 0 ? 0 : sigma * random.nextGaussian();
  }

  private double scaled(double value) {
    double limit = cable.clipLevel;
    return cable.gain * (value > limit ? limit : value < -limit ? -limit : value);
  }
}
