package io.ulsync.radio.tdscdma.receiver;

import io.ulsync.radio.dsp.FrontEnd;
import io.ulsync.radio.dsp.Iq;
import io.ulsync.radio.tdscdma.estimation.ChannelEstimate;
import io.ulsync.radio.tdscdma.estimation.ToaEstimate;
import io.ulsync.radio.tdscdma.reception.DownlinkChips;
import io.ulsync.radio.tdscdma.search.BurstFinder;
import io.ulsync.radio.tdscdma.signal.Slots;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Finds one slot's burst in each sub-frame: where the last one was, or else by a search. */
final class SlotTracker {
  /** How far a burst may be from its slot, in chips. Further, it would be another slot's. */
  private static final int RANGE = 384;

  /** How far a burst is followed from one sub-frame to the next, in chips. */
  private static final int REACH = 3;

  private static final int PROBE = 64;

  /**
   * The chips that are filtered to undo a reflection, and how many of them precede the midamble.
   */
  private static final int KEPT = 256;

  private static final int LEAD = 64;

  /** The variance of a new burst's carrier, and what each sub-frame adds to it, in Hz squared. */
  private static final double UNKNOWN_CARRIER = 1e6;

  private static final double WANDER = 4;

  private final FrontEnd front;
  private final BurstFinder finder;
  private final int ts;
  private final MidambleShiftPrior prior;
  private @Nullable Hold held;
  private double hertz;
  private double hertzVariance;
  private double nextHertz;
  private boolean clipped;
  private long age;

  private record Hold(MidambleShiftEstimator lock, ToaEstimate arrival, double advance) {
    double start() {
      return arrival.epoch() + lock.offset();
    }
  }

  SlotTracker(FrontEnd front, BurstFinder finder, int ts, MidambleShiftPrior prior) {
    this.front = front;
    this.finder = finder;
    this.ts = ts;
    this.prior = prior;
  }

  int ts() {
    return ts;
  }

  /** {@code carrier} is the cell's, and {@code floor} the power of a chip when nothing is sent. */
  Optional<BurstDetection> next(double origin, double period, double carrier, double floor) {
    double due = origin + Slots.midambleStart(ts);
    Hold last = held;
    hertz = nextHertz;
    held = last == null ? null : follow(last, due, period).orElse(null);
    if (held == null) {
      double power =
          front
                  .filter(due + (Slots.MIDAMBLE_CHIPS - PROBE) / 2.0, 1, PROBE, carrier)
                  .energy(0, PROBE)
              / PROBE;
      held = prior.fixed() || power > 1.4 * floor ? search(due, carrier).orElse(null) : null;
      if (held == null) {
        return power > 4 * floor && power > 1e-20
            ? Optional.of(new BurstDetection(ts, power, floor, false, null))
            : Optional.empty();
      }
    }
    return Optional.of(sighting(held, last == null ? 0 : held.start() - last.start() - period));
  }

  private Optional<Hold> follow(Hold last, double due, double period) {
    double epoch = last.arrival().epoch() + period;
    MidambleShiftEstimator lock = last.lock();
    return finder
        .sound(epoch + lock.offset(), hertz, sounding -> sounding.near(epoch, REACH))
        .filter(arrival -> !replaced(last, arrival, due - arrival.epoch() - lock.offset()))
        .map(arrival -> hold(lock, arrival, due));
  }

  /** Another transmitter's pulse, with another shift, can fall just where the last one's was. */
  private boolean replaced(Hold last, ToaEstimate now, double advance) {
    ToaEstimate before = last.arrival();
    boolean leaves = prior.mayBeDownlink(last.advance()) && !prior.mayBeDownlink(advance);
    if (prior.fixed()) {
      return leaves;
    }
    boolean changed =
        leaves
            || Math.abs(Math.log(now.level() / before.level())) > 0.7
            || now.variance() > 2.5 * before.variance();
    return changed
        && last.lock().sure()
        && MidambleShiftEstimator.refutes(finder.edges(now, last.lock().offset(), hertz));
  }

  private Optional<Hold> search(double due, double carrier) {
    hertz = carrier;
    hertzVariance = UNKNOWN_CARRIER;
    age = 0;
    if (prior.fixed()) {
      return finder
          .sound(due, hertz, ChannelEstimate::strongest)
          .map(
              arrival ->
                  hold(
                      MidambleShiftEstimator.known((int) Math.round(due - arrival.epoch())),
                      arrival,
                      due));
    }
    return finder
        .find(due, RANGE, hertz)
        .map(
            found -> {
              double epoch = found.arrival().epoch();
              int offset = (int) Math.round(found.start() - epoch);
              Hold hold =
                  hold(
                      MidambleShiftEstimator.near(offset, due - epoch - offset, prior),
                      found.arrival(),
                      due);
              OptionalInt stated = prior.stated(hold.lock().offset(), hold.advance());
              MidambleShiftEstimator lock =
                  stated.isPresent()
                      ? MidambleShiftEstimator.known(stated.getAsInt())
                      : hold.lock();
              return again(lock, hold.arrival(), due);
            });
  }

  private Hold hold(MidambleShiftEstimator lock, ToaEstimate arrival, double due) {
    lock.weigh(offset -> finder.edges(arrival, offset, hertz));
    nextHertz = hertz;
    hertzVariance += WANDER;
    if (age < 16 || age % 8 == 0) {
      double gain = hertzVariance / (hertzVariance + arrival.driftVariance());
      nextHertz += gain * arrival.drift();
      hertzVariance *= 1 - gain;
    }
    if (age % 64 == 0) {
      clipped = front.clipped(arrival.epoch() + lock.offset() - 56, 256) > 0.02;
    }
    age++;
    // A carrier that is left over would pass for noise.
    return Math.abs(nextHertz - hertz) > 50
        ? again(lock, arrival, due)
        : new Hold(lock, arrival, due - arrival.epoch() - lock.offset());
  }

  /** Sounds a burst once more, now that its place and its carrier are better known. */
  private Hold again(MidambleShiftEstimator lock, ToaEstimate first, double due) {
    Optional<ToaEstimate> better =
        finder.sound(
            first.epoch() + lock.offset(), nextHertz, sounding -> sounding.near(first.epoch(), 1));
    hertz = better.isPresent() ? nextHertz : hertz;
    ToaEstimate arrival = better.orElse(first);
    return new Hold(lock, arrival, due - arrival.epoch() - lock.offset());
  }

  private BurstDetection sighting(Hold hold, double move) {
    ToaEstimate arrival = hold.arrival();
    boolean onTime = prior.mayBeDownlink(hold.advance());
    if (!onTime && hold.lock().sure()) {
      hold.lock().stray();
    }
    return new BurstDetection(
        ts,
        arrival.level(),
        arrival.noise(),
        clipped,
        new BurstDetection.Timing(
            hold.lock(),
            arrival.code().number(),
            arrival.epoch(),
            arrival.variance(),
            move,
            arrival.gain(),
            hertz,
            arrival.reflections(),
            onTime ? chips(hold) : null));
  }

  private DownlinkChips chips(Hold hold) {
    ToaEstimate arrival = hold.arrival();

    Iq kept = new Iq(DownlinkChips.COUNT);
    int data = DownlinkChips.DATA;
    if (arrival.reflections() == 0) {
      kept.put(0, arrival.equalise(front.filter(hold.start() - data, 1, data, hertz)), 0, data);
      kept.put(
          data,
          arrival.equalise(
              front.filter(hold.start() + Slots.MIDAMBLE_CHIPS, 1, Slots.SS_CHIPS, hertz)),
          0,
          Slots.SS_CHIPS);
    } else {
      Iq around = arrival.equalise(front.filter(hold.start() - LEAD, 1, KEPT, hertz));
      kept.put(0, around, LEAD - data, data);
      kept.put(data, around, LEAD + Slots.MIDAMBLE_CHIPS, Slots.SS_CHIPS);
    }
    // Undoing a reflection raises the noise, and one that is too far off to undo adds to it.
    double noise =
        arrival.noise() / arrival.level() * (1.05 + 2 * arrival.reflections()) + arrival.strays();
    return new DownlinkChips(arrival.code().number(), kept, noise);
  }
}
