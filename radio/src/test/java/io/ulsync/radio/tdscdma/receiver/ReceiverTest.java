package io.ulsync.radio.tdscdma.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.radio.Tape;
import io.ulsync.radio.TestCall;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.TransmitBurst;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.reception.ActiveCodeDetector;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReceiverTest {
  private static final TestCall CALL =
      TestCall.of(5, 2, List.of(1, 2), TestCall.spread(5, Modulation.PSK8, 2), "uudndunddu");
  private static final SsPlan PLAN = CALL.plan();
  private static final Trace TRUTH = CALL.obeyed(33.3);

  private final List<Subframe> frames = new ArrayList<>();

  private ReceptionSummary receive(Tape tape, ReceiverSettings hints) {
    frames.clear();
    return Receiver.receive(tape.play(), hints, frames::add);
  }

  private static Cable cable(double rate) {
    return new Cable(Slots.FRAMING, rate, SampleType.FLOAT32).noise(30, 3);
  }

  /** The errors of the uplink's advances, for a recording that begins in this tick. */
  private double[] errors(Trace truth, int firstTick) {
    return frames.stream()
        .flatMapToDouble(
            frame ->
                frame.bursts().stream()
                    .filter(burst -> !burst.downlink())
                    .mapToDouble(
                        burst ->
                            burst.advanceChips()
                                - (double)
                                        truth.reading(
                                            (int) frame.number() + firstTick, burst.ts() - 1)
                                    / Chips.UNITS_PER_CHIP))
        .toArray();
  }

  @Test
  void withNoPlanItFindsTheCellTheChannelsAndEveryWord() {
    Transmitter cell =
        new Transmitter(90, new Midamble(5, 6), new Midamble(2, 6), true, true, true, 7);
    Cable cable = cable(3.2e6).clock(17, -41e3).swapped(true).reflection(1.4, -12, 1);
    // Cut at both ends, in mid-call.
    ReceptionSummary survey =
        receive(
            Tape.of(cable.record(CALL.both(cell, -10, TRUTH), 0.7, 10.9)), ReceiverSettings.NONE);

    assertThat(survey.cell().codes()).containsExactly(90, 91);
    assertThat(survey.cell().rotationReversed()).isTrue();
    assertThat(survey.cell().iqCorrection().swapped()).isTrue();
    assertThat(survey.cell().cfoHz()).isCloseTo(-41e3, within(100.0));
    assertThat(survey.cell().clockErrorPpm()).isCloseTo(17, within(0.3));
    assertThat(survey.slots())
        .extracting(slot -> slot.ts() + (slot.downlink() ? "d" : "u"))
        .containsExactly("0d", "1u", "2u", "5d");
    // Midamble 5 of 6 begins (6 - 5) * floor(128 / 6) chips into the code.
    assertThat(survey.slots().get(1).midambleOffsets()).containsExactly(21);
    assertThat(survey.slots().get(3).channels())
        .contains(new ActiveCodeDetector.Channels(16, Modulation.PSK8, List.of(6, 11)));
    assertThat(Arrays.stream(errors(TRUTH, 1)))
        .hasSize(20)
        .allMatch(error -> Math.abs(error) < 0.02);
    DownlinkSlot slot = PLAN.configAt(0).downlink().get(0);
    for (Subframe frame : frames) {
      int tick = (int) frame.number() + 1;
      assertThat(frame.sfnMod4()).isEqualTo((5 + tick) % 4);
      SoftSymbol.Decision word =
          frame.burst(5).orElseThrow().chips().symbol(16, 11, 0, true).decide(Modulation.PSK8, 0.7);
      assertThat(word.word()).isEqualTo(new Air(PLAN).word(slot, 11, 0, tick));
      assertThat(word.logLikelihoodRatio()).isGreaterThan(20);
    }
  }

  @Test
  void anIdleSlotAtSf1IsNotTakenForOneCode() {
    TestCall idle = TestCall.of(0, 1, List.of(1), TestCall.unspread(3, Modulation.QPSK), "nnnnnn");
    ReceptionSummary survey =
        receive(
            idle.record(cable(2e6), idle.both(Transmitter.of(3), -6, idle.obeyed(10))),
            ReceiverSettings.NONE);
    assertThat(survey.slots().get(2).channels())
        .contains(new ActiveCodeDetector.Channels(1, Modulation.QPSK, List.of(1)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2e6, 7.68e6, 62e6})
  void theErrorIsWhatItsSigmaSaysAtAnyRate(double rate) {
    int ticks = rate > 1e7 ? 4 : PLAN.ticks();
    receive(
        Tape.of(
            cable(rate).clock(-30, 60e3).record(CALL.both(Transmitter.of(0), 0, TRUTH), 0, ticks)),
        ReceiverSettings.NONE);
    double[] errors = errors(TRUTH, 0);
    double rms =
        Math.sqrt(Arrays.stream(errors).map(error -> error * error).average().orElseThrow());
    double cramerRao = 0.032 / Math.sqrt(1000);
    assertThat(errors).hasSize(2 * ticks);
    assertThat(rms).isLessThan(2 * cramerRao);
    assertThat(frames.get(2).burst(1).orElseThrow().sigmaChips())
        .isBetween(cramerRao, 1.8 * cramerRao);
  }

  @Test
  void aSlotMayHoldSeveralMidambles() {
    TransmitSignal crowd = Transmitter.of(12).uplink(PLAN, TRUTH);
    for (int shift = 1; shift <= 8; shift++) {
      TestCall other =
          TestCall.of(
              5,
              2,
              List.of(1, 2),
              new DownlinkSlot(5, 16, Modulation.PSK8, SsSymbols.ONE, 0, 1, List.of(shift)),
              "nnnnnnnnnn");
      TransmitSignal downlink =
          new Transmitter(
                  12, new Midamble(1, 8), new Midamble(shift, 8), false, false, false, shift)
              .downlink(other.plan());
      boolean pilots = shift == 1;
      crowd =
          crowd.and(
              tick ->
                  downlink.amplified(-9).at(tick).stream()
                      .filter(sent -> pilots || sent.startChips() == Slots.start(5))
                      .toList());
    }
    ReceptionSummary survey =
        receive(Tape.of(cable(2.56e6).record(crowd, 0, 8)), ReceiverSettings.NONE);
    assertThat(survey.slots().get(3).channels())
        .contains(
            new ActiveCodeDetector.Channels(16, Modulation.PSK8, List.of(1, 2, 3, 4, 5, 6, 7, 8)));
    assertThat(frames)
        .allMatch(
            frame ->
                frame
                        .burst(5)
                        .orElseThrow()
                        .chips()
                        .symbol(16, 7, 0, false)
                        .decide(Modulation.PSK8, 0.35)
                        .word()
                    == 0b011);
  }

  @Test
  void hintsOverrideTheSearch() {
    Tape tape = Tape.of(cable(2.56e6).record(CALL.both(Transmitter.of(8), -6, TRUTH), 0, 5));
    assertThat(
            receive(tape, new ReceiverSettings(10, null, null, null, false, 1, Set.of(), false))
                .cell())
        .isNull();
    assertThat(
            receive(tape, new ReceiverSettings(8, true, null, null, false, 1, Set.of(), false))
                .cell())
        .isNull();
    assertThat(
            receive(tape, new ReceiverSettings(8, false, 0.0, null, true, 1, Set.of(), false))
                .cell()
                .downlink())
        .isFalse();
    // The UE has midamble 2 of 8. Taken for midamble 3, it seems 16 chips earlier.
    receive(
        tape,
        new ReceiverSettings(null, null, null, new Midamble(3, 8), false, 1, Set.of(), false));
    assertThat(Arrays.stream(errors(TRUTH, 0)))
        .isNotEmpty()
        .allMatch(error -> Math.abs(error - 16) < 0.1);
  }

  @Test
  void lostSubFramesShowInThePhaseOfSyncDl() {
    Tape tape = Tape.of(cable(2e6).record(Transmitter.of(8).downlink(PLAN), -20, 10));
    ReceptionSummary survey =
        receive(tape.without(tape.at(14.5), tape.at(1), false), ReceiverSettings.NONE);
    assertThat(survey.segments())
        .extracting(ReceptionSummary.Segment::endReason)
        .containsExactly(ReceptionSummary.EndReason.SKIP, ReceptionSummary.EndReason.END_OF_FILE);
  }

  @Test
  void aWanderingClockIsFollowed() {
    TestCall call = TestCall.plain("udn".repeat(40));
    Trace truth = call.obeyed(20);
    TransmitSignal steady = call.both(Transmitter.of(50), -6, truth);
    // The clock swings by 0.6 ppm twice a second.
    TransmitSignal wandering =
        tick ->
            steady.at(tick).stream()
                .map(
                    sent ->
                        new TransmitBurst(
                            sent.startChips()
                                + 0.06 * Math.sin((tick + sent.startChips() / 6400) / 16),
                            sent.chips()))
                .toList();
    ReceptionSummary survey =
        receive(Tape.of(cable(2e6).record(wandering, 0, 120)), ReceiverSettings.NONE);
    assertThat(survey.segments()).hasSize(1);
    assertThat(Arrays.stream(errors(truth, 0)))
        .hasSize(120)
        .allMatch(error -> Math.abs(error) < 0.01);
  }
}
