package io.ulsync.radio;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.evaluation.Evaluator;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.format.SampleFeed;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.format.Waveforms;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.trace.Reception;
import io.ulsync.radio.tdscdma.trace.SignalEvidence;
import io.ulsync.radio.tdscdma.trace.TraceMaker;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Samples in memory, which can be cut and spliced. */
public record Tape(byte[] bytes, double rate, SampleType type, List<Long> marks) {
  public static Tape of(SampleFeed feed) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      Waveforms.copy(feed, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Tape(out.toByteArray(), feed.sampleRateHz(), feed.type(), feed.lossMarks());
  }

  /** The sample that is this many sub-frames in. */
  public int at(double subFrames) {
    return (int) Math.round(subFrames * rate / 200);
  }

  public Tape without(int first, int count, boolean marked) {
    int from = Math.min(bytes.length, first * type.bytes());
    int to = Math.min(bytes.length, (first + count) * type.bytes());
    byte[] left = Arrays.copyOf(bytes, bytes.length - (to - from));
    System.arraycopy(bytes, to, left, from, bytes.length - to);
    return new Tape(left, rate, type, marked ? List.of((long) first) : marks);
  }

  /** With random bytes in place of some samples. */
  public Tape garbled(int first, int count) {
    byte[] noise = new byte[count * type.bytes()];
    new Random(first).nextBytes(noise);
    byte[] copy = bytes.clone();
    System.arraycopy(noise, 0, copy, first * type.bytes(), noise.length);
    return new Tape(copy, rate, type, marks);
  }

  public Tape labelled(double otherRate) {
    return new Tape(bytes, otherRate, type, marks);
  }

  public SampleFeed play() {
    ByteArrayInputStream in = new ByteArrayInputStream(bytes);
    return new SampleFeed() {
      @Override
      public double sampleRateHz() {
        return rate;
      }

      @Override
      public SampleType type() {
        return type;
      }

      @Override
      public List<Long> lossMarks() {
        return marks;
      }

      @Override
      public int read(byte[] into, int at, int length) {
        return in.read(into, at, length);
      }
    };
  }

  public Reception receive(ReceiverSettings hints) {
    try {
      return Reception.of(play(), hints);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public SignalEvidence recover(SsPlan plan, Long firstTick) {
    try (Reception reception = receive(ReceiverSettings.NONE.withPlan(plan))) {
      return TraceMaker.make(reception, plan, firstTick);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Judgement judge(SsPlan plan, Declarations declared) {
    return Evaluator.evaluate(recover(plan, null).evidence(), declared).judgement();
  }

  /** For a recorder that is locked to the cell's clock. */
  public Judgement judge(SsPlan plan) {
    return judge(plan, Declarations.defaults().with("clock-error", "0"));
  }
}
