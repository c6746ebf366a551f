package io.ulsync.radio.search;

import io.ulsync.radio.filter.FrontEnd;
import io.ulsync.radio.signal.Slots;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Slides a window along a recording until a cell is found in it. */
public final class Acquisition {
  private static final int SUB_FRAMES = 6;

  /** How much is looked at in one go, in chips. */
  public static final int WINDOW = SUB_FRAMES * Slots.SUB_FRAME;

  /** After this many windows of some other signal, most of what follows is skipped. */
  private static final int PATIENCE = 30;

  private final FrontEnd front;
  private final Hints hints;
  private @Nullable Fix first;
  private @Nullable Envelope firstActive;
  private OptionalDouble period = OptionalDouble.empty();

  public Acquisition(FrontEnd front, Hints hints) {
    this.front = front;
    this.hints = hints;
  }

  /** The power where something was first sent, or else where the recording begins. */
  public Optional<Envelope> envelope() {
    return Optional.ofNullable(firstActive);
  }

  /** The chips in which the signal repeats, if no cell was found and that is not a sub-frame. */
  public OptionalDouble wrongPeriod() {
    if (period.isPresent() || firstActive == null) {
      return period;
    }
    return firstActive.period().stream()
        .filter(chips -> Math.abs(chips - Slots.SUB_FRAME) > 1.5 * Envelope.STEP)
        .findFirst();
  }

  /** Searches from a time on. Once there has been a downlink, or none, it stays so. */
  public Optional<Fix> next(double from) {
    double start = from;
    int failures = 0;
    while (front.holds(start + Slots.SUB_FRAME)) {
      double end = front.upTo(start + WINDOW);
      if (first == null) {
        front.calibrate(start, end);
      }
      Envelope envelope =
          new Envelope(
              front,
              start,
              end,
              first == null ? Objects.requireNonNullElse(hints.carrier(), 0.0) : first.hertz());
      double onset = envelope.onset();
      if (firstActive == null || (Double.isNaN(firstActive.onset()) && !Double.isNaN(onset))) {
        firstActive = envelope;
      }
      if (Double.isNaN(onset)) {
        start += WINDOW - 2 * Slots.SUB_FRAME;
      } else if (onset > start + 1.75 * Slots.SUB_FRAME) {
        start = onset - 1.5 * Slots.SUB_FRAME;
      } else {
        Optional<Fix> fix = search(envelope);
        if (fix.isPresent()) {
          first = first == null ? fix.get() : first;
          return fix;
        }
        start += (++failures > PATIENCE ? 100 : 2) * Slots.SUB_FRAME;
      }
    }
    return Optional.empty();
  }

  private Optional<Fix> search(Envelope envelope) {
    Optional<Fix> fix = Optional.empty();
    if (first == null ? !hints.ignoreDownlink() : first.downlink()) {
      fix = new DownlinkSearch(front, hints, envelope).find();
    }
    if (fix.isEmpty() && !hints.needsDownlink() && (first == null || !first.downlink())) {
      UplinkSearch search = new UplinkSearch(front, hints, envelope);
      fix = search.find();
      period = period.isPresent() ? period : search.period();
    }
    return fix;
  }
}
