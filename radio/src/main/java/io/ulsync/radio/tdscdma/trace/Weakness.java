package io.ulsync.radio.tdscdma.trace;

import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SlotStatistics;
import java.util.List;
import java.util.Locale;

/** Says what in a recording makes its readings coarse, or leaves some out. */
final class Weakness {
  static final String CLIPPED = "The recording is clipped: lower the recorder's gain.";

  private Weakness() {}

  static String of(ReceptionSummary survey, Uncertainty uncertainty) {
    if (survey.clipped()) {
      return CLIPPED;
    }
    List<SlotStatistics> uplink =
        survey.slots().stream()
            .filter(slot -> !slot.downlink() && slot.bursts() > slot.untimed())
            .toList();
    if (uplink.isEmpty()) {
      return "No uplink burst is found in the recording.";
    }
    long untimed = uplink.stream().mapToLong(SlotStatistics::untimed).sum();
    double worst =
        uplink.stream()
            .mapToDouble(slot -> slot.powerDbfs() - slot.noiseDbfs())
            .min()
            .orElseThrow();
    return String.format(
            Locale.ROOT,
            "In the recording the uplink's Ec/N0 is %.0f dB against noise and distortion",
            worst)
        + (untimed == 0 ? "" : ", and " + untimed + " of its bursts cannot be timed")
        + (uncertainty.clockRules() ? ", and the downlink is too weak or unsteady a clock" : "")
        + (uncertainty.uneven() ? ", and some bursts are far noisier than the rest." : ".");
  }
}
