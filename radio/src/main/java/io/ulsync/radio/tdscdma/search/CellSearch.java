package io.ulsync.radio.tdscdma.search;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Slides a window along a recording until a cell is found in it. */
public final class CellSearch {
  private static final int SUB_FRAMES = 6;

  /** How much is looked at in one go, in chips. */
  public static final int WINDOW = SUB_FRAMES * Slots.SUBFRAME_CHIPS;

  /** After this many windows of some other signal, most of what follows is skipped. */
  private static final int PATIENCE = 30;

  private final FrontEnd front;
  private final ReceiverSettings hints;
  private @Nullable Acquisition first;
  private @Nullable PowerEnvelope firstActive;
  private OptionalDouble period = OptionalDouble.empty();

  public CellSearch(FrontEnd front, ReceiverSettings hints) {
    this.front = front;
    this.hints = hints;
  }

  /** The power where something was first sent, or else where the recording begins. */
  public Optional<PowerEnvelope> envelope() {
    return Optional.ofNullable(firstActive);
  }

  /** The chips in which the signal repeats, if no cell was found and that is not a sub-frame. */
  public OptionalDouble wrongPeriod() {
    if (period.isPresent() || firstActive == null) {
      return period;
    }
    return firstActive.period().stream()
        .filter(chips -> Math.abs(chips - Slots.SUBFRAME_CHIPS) > 1.5 * PowerEnvelope.STEP)
        .findFirst();
  }

  /** Searches from a time on. Once there has been a downlink, or none, it stays so. */
  public Optional<Acquisition> next(double from) {
    double start = from;
    int failures = 0;
    while (front.holds(start + Slots.SUBFRAME_CHIPS)) {
      double end = front.upTo(start + WINDOW);
      if (first == null) {
        front.calibrate(start, end);
      }
      PowerEnvelope envelope =
          new PowerEnvelope(
              front,
              start,
              end,
              first == null ? Objects.requireNonNullElse(hints.cfoHz(), 0.0) : first.hertz());
      double onset = envelope.onset();
      if (firstActive == null || (Double.isNaN(firstActive.onset()) && !Double.isNaN(onset))) {
        firstActive = envelope;
      }
      if (Double.isNaN(onset)) {
        start += WINDOW - 2 * Slots.SUBFRAME_CHIPS;
      } else if (onset > start + 1.75 * Slots.SUBFRAME_CHIPS) {
        start = onset - 1.5 * Slots.SUBFRAME_CHIPS;
      } else {
        Optional<Acquisition> fix = search(envelope);
        if (fix.isPresent()) {
          first = first == null ? fix.get() : first;
          return fix;
        }
        start += (++failures > PATIENCE ? 100 : 2) * Slots.SUBFRAME_CHIPS;
      }
    }
    return Optional.empty();
  }

  private Optional<Acquisition> search(PowerEnvelope envelope) {
    Optional<Acquisition> fix = Optional.empty();
    if (first == null ? !hints.ignoreDownlink() : first.downlink()) {
      fix = new DownlinkSearch(front, hints, envelope).find();
    }
    if (fix.isEmpty() && !hints.requireDownlink() && (first == null || !first.downlink())) {
      UplinkSearch search = new UplinkSearch(front, hints, envelope);
      fix = search.find();
      period = period.isPresent() ? period : search.period();
    }
    return fix;
  }
}
