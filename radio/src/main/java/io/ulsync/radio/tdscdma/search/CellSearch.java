package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Slides a window along a recording until it finds a cell. It skips silence by the {@link
 * PowerEnvelope}, then tries a {@link DownlinkSearch}, and then an {@link UplinkSearch}. A cell
 * that is on for under half a second may be missed if it follows a long signal of another kind.
 */
public final class CellSearch {

  /** Room for the four sub-frames that {@link DownlinkSearch} adds up, after some silence. */
  public static final int WINDOW_CHIPS = 6 * Slots.SUBFRAME_CHIPS;

  /** After this many windows with a signal but no cell, only one in each 0.5 s is searched. */
  private static final int MAX_FAILURES = 30;

  /** That half second. */
  private static final int SKIPPED_SUBFRAMES = 100;

  /** The blocks that the DC offset is estimated from. One fits into the 96-chip guard period. */
  private static final int CALIBRATION_CHIPS = 64;

  private final FrontEnd frontEnd;
  private final ReceiverSettings settings;
  private @Nullable Acquisition first;
  private @Nullable PowerEnvelope firstActive;
  private OptionalDouble periodChips = OptionalDouble.empty();

  public CellSearch(FrontEnd frontEnd, ReceiverSettings settings) {
    this.frontEnd = frontEnd;
    this.settings = settings;
  }

  /** The power where something was first sent, or else where the recording begins. */
  public Optional<PowerEnvelope> envelope() {
    return Optional.ofNullable(firstActive);
  }

  /** The period of the signal, if no cell was found and the period is not a sub-frame. */
  public OptionalDouble wrongPeriodChips() {
    if (periodChips.isPresent() || firstActive == null) {
      return periodChips;
    }
    return firstActive.periodChips().stream()
        .filter(chips -> Math.abs(chips - Slots.SUBFRAME_CHIPS) > 1.5 * PowerEnvelope.STEP_CHIPS)
        .findFirst();
  }

  /** Searches from a time on. The first success decides whether later ones need a downlink. */
  public Optional<Acquisition> next(double fromChips) {
    double start = fromChips;
    int failures = 0;
    while (frontEnd.holds(start + Slots.SUBFRAME_CHIPS)) {
      double end = frontEnd.upTo(start + WINDOW_CHIPS);
      if (first == null) {
        frontEnd.calibrate(start, end, CALIBRATION_CHIPS);
      }
      double cfoHz =
          first == null ? Objects.requireNonNullElse(settings.cfoHz(), 0.0) : first.cfoHz();
      PowerEnvelope envelope = new PowerEnvelope(frontEnd, start, end, cfoHz);
      double onset = envelope.onsetChips();
      if (firstActive == null || (Double.isNaN(firstActive.onsetChips()) && !Double.isNaN(onset))) {
        firstActive = envelope;
      }
      if (Double.isNaN(onset)) {
        // Windows overlap by two sub-frames, so that none misses a burst at its edge.
        start += WINDOW_CHIPS - 2 * Slots.SUBFRAME_CHIPS;
      } else if (onset > start + 1.75 * Slots.SUBFRAME_CHIPS) {
        // The signal begins late in the window. Move the window, so that four sub-frames are in it.
        start = onset - 1.5 * Slots.SUBFRAME_CHIPS;
      } else {
        Optional<Acquisition> acquisition = search(envelope);
        if (acquisition.isPresent()) {
          first = first == null ? acquisition.get() : first;
          return acquisition;
        }
        start += (++failures > MAX_FAILURES ? SKIPPED_SUBFRAMES : 2) * Slots.SUBFRAME_CHIPS;
      }
    }
    return Optional.empty();
  }

  private Optional<Acquisition> search(PowerEnvelope envelope) {
    Optional<Acquisition> acquisition = Optional.empty();
    if (first == null ? !settings.ignoreDownlink() : first.downlink()) {
      acquisition = new DownlinkSearch(frontEnd, settings, envelope).find();
    }
    if (acquisition.isEmpty()
        && !settings.requireDownlink()
        && (first == null || !first.downlink())) {
      UplinkSearch search = new UplinkSearch(frontEnd, settings, envelope);
      acquisition = search.find();
      periodChips = periodChips.isPresent() ? periodChips : search.periodChips();
    }
    return acquisition;
  }
}
