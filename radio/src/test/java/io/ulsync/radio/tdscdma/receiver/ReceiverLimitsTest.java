package io.ulsync.radio.tdscdma.receiver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ulsync.radio.Tape;
import io.ulsync.radio.TestCall;
import io.ulsync.radio.dsp.Cable;
import io.ulsync.radio.dsp.RrcPulse;
import io.ulsync.radio.dsp.TransmitSignal;
import io.ulsync.radio.format.SampleType;
import io.ulsync.radio.tdscdma.reception.Burst;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import io.ulsync.radio.tdscdma.reception.Subframe;
import io.ulsync.radio.tdscdma.search.ReceiverSettings;
import io.ulsync.radio.tdscdma.signal.Midamble;
import io.ulsync.radio.tdscdma.signal.Slots;
import io.ulsync.radio.tdscdma.transmitter.Transmitter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Probes the receiver's tuned constants, from both sides where they have two. */
@Tag("slow")
class ReceiverLimitsTest {
  private static final TestCall CALL = TestCall.plain("n".repeat(40));
  private static final double ADVANCE = 20.3;
  private static final Transmitter CELL = Transmitter.of(21);
  private static final TransmitSignal DOWNLINK = CELL.downlink(CALL.plan());
  private static final TransmitSignal UPLINK = CELL.uplink(CALL.plan(), CALL.obeyed(ADVANCE));
  private static final TransmitSignal BOTH = DOWNLINK.and(UPLINK);

  private final List<Subframe> frames = new ArrayList<>();

  private static Cable cable(double ecN0) {
    return new Cable(Slots.FRAMING, 2.56e6, SampleType.FLOAT32).noise(ecN0, 5).clock(9, 3e3);
  }

  private ReceptionSummary receive(Cable cable, TransmitSignal signal, int subframes) {
    frames.clear();
    return Receiver.receive(cable.record(signal, 0, subframes), ReceiverSettings.NONE, frames::add);
  }

  private List<Burst> uplink() {
    return frames.stream().flatMap(frame -> frame.burst(1).stream()).toList();
  }

  @Test
  void clippingIsToldFromCoarseQuantisation() {
    assertThat(receive(cable(30).clipped(1), BOTH, 6).clipped()).isTrue();
    assertThat(receive(cable(30), BOTH, 6).clipped()).isFalse();
    Cable fewLevels =
        new Cable(Slots.FRAMING, 2.56e6, SampleType.parse("ci8")).level(0.03).noise(15, 5);
    ReceptionSummary coarse = receive(fewLevels, BOTH, 6);
    assertThat(coarse.slots()).hasSize(3);
    assertThat(coarse.clipped()).isFalse();
  }

  @Test
  void aWrongRateIsWorkedOutFromThePeriod() {
    Tape tape = Tape.of(cable(30).record(BOTH, 0, 8)).labelled(3.2e6);
    assertThat(Receiver.receive(tape.play(), ReceiverSettings.NONE, frames::add).trouble())
        .contains("every 4.000 ms", "about 2.560 MHz");
  }

  private static TransmitSignal withGap(int subframes) {
    return frame -> frame >= 8 && frame < 8 + subframes ? List.of() : BOTH.at(frame);
  }

  @Test
  void twoMissedSubframesKeepTheSegmentAndThreeEndIt() {
    assertThat(receive(cable(30), withGap(2), 20).segments()).hasSize(1);
    assertThat(receive(cable(30), withGap(3), 20).segments()).hasSize(2);
  }

  @Test
  void aReflectionIsMeasuredAndNoneIsInvented() {
    // -26 dB is a power of 0.0025.
    assertThat(receive(cable(50).reflection(3, -26, 1), BOTH, 6).cell().reflectionPower())
        .isCloseTo(0.0025, within(0.0003));
    assertThat(receive(cable(60), BOTH, 6).cell().reflectionPower()).isZero();
  }

  @Test
  void aWeakerMidambleCountsTowardsItsSlotsPower() {
    Transmitter other =
        new Transmitter(21, new Midamble(1, 8), new Midamble(5, 8), false, false, false, 2);
    TransmitSignal weaker = other.downlink(CALL.plan()).amplified(-4);
    TransmitSignal inTs4 =
        frame ->
            weaker.at(frame).stream().filter(sent -> sent.startChips() == Slots.start(4)).toList();
    // The powers are 1 and 0.398, and 10 log 1.398 is 1.46 dB.
    assertThat(receive(cable(30).level(1), BOTH.and(inTs4), 6).slots().get(2).powerDbfs())
        .isCloseTo(1.46, within(0.1));
  }

  @Test
  void aCleanSignalIsTimedToAThousandthOfAChip() {
    SlotStatistics slot = receive(cable(70), BOTH, 10).slots().get(1);
    assertThat(uplink())
        .hasSize(10)
        .allMatch(burst -> Math.abs(burst.advanceChips() - ADVANCE) < 0.001);
    assertThat(slot.sigmaChips()).isLessThan(0.001);
    assertThat(slot.powerDbfs() - slot.noiseDbfs()).isGreaterThan(45);
  }

  @Test
  void aFaintBurstsErrorIsWhatItsSigmaSays() {
    receive(cable(15), DOWNLINK.and(UPLINK.amplified(-15)), 40);
    // The root mean square of 40 standard normal values is 1, with a sigma of 0.11.
    double meanSquare =
        uplink().stream()
            .mapToDouble(
                burst -> Math.pow((burst.advanceChips() - ADVANCE) / burst.sigmaChips(), 2))
            .average()
            .orElseThrow();
    // At an Ec/N0 of 0 dB the power detector may miss a burst before the track begins.
    assertThat(uplink()).hasSizeBetween(36, 40);
    assertThat(Math.sqrt(meanSquare)).isBetween(0.67, 1.33);
  }

  @Test
  void syncDlAloneTimesTheClockNearItsBound() {
    // The beacon is sent only long enough for the cell to be found.
    receive(
        cable(20),
        frame ->
            DOWNLINK.at(frame).stream()
                .filter(sent -> frame < 2 || sent.startChips() == Slots.SYNC_DL_START)
                .toList(),
        12);
    double cramerRao = Math.sqrt(1 / (2 * RrcPulse.CURVATURE * Slots.SYNC_DL_CHIPS * 100));
    assertThat(frames.get(10).clockSigmaChips()).isBetween(0.8 * cramerRao, 1.6 * cramerRao);
  }
}
