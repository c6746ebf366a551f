package io.ulsync.analysis.fdd;

import io.ulsync.analysis.diagnose.checks.Sample;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.fdd.EventCheck;
import io.ulsync.oracle.fdd.FddEvent;
import io.ulsync.oracle.fdd.FddSequence;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a replayed fault gives the times that a UE gave. The replay has no offset of its
 * own. The UE may have one, but only such as its correct events show: the tolerance is not allowed
 * as a whole, since one small error would then pass for another.
 */
final class SameTimes implements BiPredicate<Sample, Trace> {
  private final Declarations declarations;

  /** The errors of the UE's correct events that are tied to the downlink. */
  private final LongSummaryStatistics ownOffsets = new LongSummaryStatistics();

  SameTimes(List<Sample> samples, Declarations declarations) {
    this.declarations = declarations;
    samples.stream()
        .flatMap(sample -> checks(sample, sample.trace()).stream())
        .filter(check -> check.fits() && check.event().reference().isEmpty())
        .forEach(check -> ownOffsets.accept(check.error()));
  }

  private List<EventCheck> checks(Sample sample, Trace trace) {
    return FddSequence.of(sample.plan()).checks(trace.values(), sample.under(declarations));
  }

  @Override
  public boolean test(Sample sample, Trace replay) {
    Map<String, EventCheck> replayed = new HashMap<>();
    checks(sample, replay).forEach(check -> replayed.put(name(check), check));
    return checks(sample, sample.trace()).stream()
        .allMatch(seen -> same(seen, replayed.get(name(seen))));
  }

  private static String name(EventCheck check) {
    return check.configuration().nameOf(check.event());
  }

  private boolean same(EventCheck seen, @Nullable EventCheck replayed) {
    if (replayed == null || (seen.fits() && replayed.fits())) {
      return replayed != null;
    }
    long later = (seen.time() - seen.origin()) - (replayed.time() - replayed.origin());
    if (seen.event() == FddEvent.PREAMBLE_BEFORE && later < 0) {
      // The UE may leave more access slots between its preambles than the replay does.
      later -= EventCheck.ACCESS_SLOT * Math.round((double) later / EventCheck.ACCESS_SLOT);
    }
    long noise = seen.uncertainty() + Chips.UNITS_PER_THOUSANDTH;
    return Math.abs(later) <= noise
        || (seen.event().reference().isEmpty()
            && ownOffsets.getCount() > 0
            && later >= ownOffsets.getMin() - 2 * noise
            && later <= ownOffsets.getMax() + 2 * noise);
  }
}
