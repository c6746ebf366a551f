package io.ulsync.radio.tdscdma.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.radio.Tape;
import io.ulsync.radio.TestCall;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Seeded recordings with every trouble at once. {@code -Dulsync.recordings=N} tries more. */
@Tag("slow")
class TroubleTest {
  private static final int RECORDINGS = Integer.getInteger("ulsync.recordings", 90);
  private static final double[] RATES = {2e6, 2.048e6, 2.4e6, 2.56e6, 3.2e6, 4e6, 5.12e6};
  private static final List<String> TYPES = List.of("cf32_le", "ci16_le", "ci16_be", "ci8", "cu8");

  /** What may spoil a recording. The receiver must cope with all else. */
  enum Damage {
    NONE,
    CLIPPING,
    FEW_LOST,
    MANY_LOST,
    SUB_FRAMES_LOST,
    MARKED_LOSS,
    CUT,
    WRONG_RATE,
    CRACKLE
  }

  /** One drawn recording. */
  static final class Draw {
    final SplittableRandom random;
    final TestCall call;
    final double ecN0;
    final double downlinkDb;
    final boolean alone;
    final double ppm;
    final Damage damage;

    Draw(int seed, double leastEcN0, Damage damage) {
      random = new SplittableRandom(seed).split();
      this.damage = damage;
      ecN0 = random.nextDouble(leastEcN0, 40);
      downlinkDb = random.nextDouble(-15, 0);
      alone = random.nextInt(4) == 0;
      ppm = alone ? random.nextDouble(-0.5, 0.5) : random.nextDouble(-30, 30);
      List<Integer> slots =
          List.of(List.of(1), List.of(2), List.of(1, 2), List.of(1, 3), List.of(1, 2, 3))
              .get(random.nextInt(5));
      int ts = List.of(0, 4, 5, 6).get(random.nextInt(4));
      Modulation modulation = Modulation.values()[random.nextInt(2)];
      DownlinkSlot downlink =
          random.nextInt(5) == 0
              ? TestCall.unspread(ts, modulation)
              : TestCall.spread(ts, modulation, slots.size() * random.nextInt(1, 4));
      int k = random.nextBoolean() ? 1 : random.nextInt(1, 9);
      call =
          TestCall.of(
              random.nextInt(8192),
              k,
              slots,
              downlink,
              "uudnduddunuudndd".substring(random.nextInt(4)));
    }

    Declarations declared() {
      return Declarations.defaults().with("clock-error", alone ? "0.5" : "0");
    }

    Tape record(Trace advances) {
      int count = 2 * random.nextInt(1, 9);
      Transmitter transmitter =
          new Transmitter(
              random.nextInt(128),
              new Midamble(random.nextInt(1, count + 1), count),
              new Midamble(random.nextInt(1, count + 1), count),
              random.nextBoolean(),
              random.nextBoolean(),
              !alone && random.nextBoolean(),
              random.nextInt());
      Cable cable =
          new Cable(
                  Slots.FRAMING,
                  RATES[random.nextInt(RATES.length)],
                  SampleType.parse(TYPES.get(random.nextInt(TYPES.size()))))
              .level(0.3)
              .noise(ecN0, random.nextLong())
              .clock(ppm, random.nextDouble(-60e3, 60e3))
              .reflection(
                  random.nextDouble(0.05, 6), random.nextDouble(-30, -10), random.nextDouble(7))
              .offset(random.nextDouble(-40, -5), random.nextDouble(7))
              .imbalance(random.nextDouble(-1.5, 1.5), random.nextDouble(-8, 8))
              .swapped(random.nextBoolean())
              .clipped(damage == Damage.CLIPPING ? random.nextDouble(0.1, 1) : 100);
      TransmitSignal programme =
          alone
              ? transmitter.uplink(call.plan(), advances)
              : call.both(transmitter, downlinkDb, advances);
      return damaged(call.record(cable, programme));
    }

    private Tape damaged(Tape tape) {
      int somewhere = tape.at(2.4 + random.nextDouble(call.plan().ticks()));
      return switch (damage) {
        case NONE, CLIPPING -> tape;
        case FEW_LOST -> tape.without(somewhere, random.nextInt(1, 8), false);
        case MANY_LOST ->
            tape.without(somewhere, (int) Math.pow(2, random.nextDouble(3, 16)), false);
        case SUB_FRAMES_LOST -> tape.without(somewhere, tape.at(random.nextInt(1, 5)), false);
        case MARKED_LOSS -> tape.without(somewhere, random.nextInt(1, 5000), true);
        case CUT ->
            random.nextBoolean()
                ? tape.without(0, somewhere, false)
                : tape.without(somewhere, tape.at(100), false);
        case WRONG_RATE ->
            tape.labelled(tape.rate() * (1 + Math.pow(10, random.nextDouble(-5, 0))));
        case CRACKLE ->
            tape.type().bits() == 32 ? tape : tape.garbled(somewhere, random.nextInt(1, 300));
      };
    }
  }

  @Test
  void noConformantUeFails() {
    List<String> failed = new ArrayList<>();
    Set<Verdict> verdicts = new TreeSet<>();
    for (int seed = 0; seed < RECORDINGS; seed++) {
      Draw draw = new Draw(seed, 5, Damage.values()[seed % Damage.values().length]);
      // Steps at either end of their tolerance leave the least room for an error.
      double step = draw.call.k() / List.of(7.001, 8.0, 8.999).get(draw.random.nextInt(3));
      Judgement judged =
          draw.record(draw.call.obeyed(draw.random.nextDouble(8, 88), step))
              .judge(draw.call.plan(), draw.declared());
      verdicts.add(judged.verdict());
      if (judged.verdict() == Verdict.FAIL) {
        failed.add(seed + " " + draw.damage + ": " + judged.reason());
      }
    }
    assertThat(failed).isEmpty();
    assertThat(verdicts).contains(Verdict.PASS, Verdict.INCONCLUSIVE);
  }

  @Test
  void anUndamagedRecordingPassesAGoodUeAndFailsABadOne() {
    List<String> wrong = new ArrayList<>();
    for (int seed = 0; seed < RECORDINGS / 3; seed++) {
      Draw draw = new Draw(-seed, 30, Damage.NONE);
      boolean faulty = seed % 2 == 1;
      Trace advances =
          draw.call.obeyed(draw.random.nextDouble(8, 88), draw.call.k() / (faulty ? 4.0 : 8.0));
      Judgement judged = draw.record(advances).judge(draw.call.plan(), draw.declared());
      if (judged.verdict() != (faulty ? Verdict.FAIL : Verdict.PASS)) {
        wrong.add(seed + ": " + judged.verdict() + " " + judged.reason());
      }
    }
    assertThat(wrong).isEmpty();
  }

  @Test
  void noDamagePassesAUeThatStandsStill() {
    for (int seed = 0; seed < RECORDINGS / 4; seed++) {
      Draw draw = new Draw(1_000_000 + seed, 5, Damage.values()[seed % Damage.values().length]);
      Judgement judged =
          draw.record(draw.call.obeyed(30, 0)).judge(draw.call.plan(), draw.declared());
      assertThat(judged.verdict()).as("seed %d", seed).isNotEqualTo(Verdict.PASS);
    }
  }
}
