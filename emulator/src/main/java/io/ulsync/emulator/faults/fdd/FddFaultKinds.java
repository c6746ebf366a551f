package io.ulsync.emulator.faults.fdd;

import io.ulsync.emulator.fdd.FddBehaviour;
import io.ulsync.emulator.fdd.TimedEvent;
import io.ulsync.emulator.fdd.TimingParameter;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.UeTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** The shapes that several FDD faults share, so that each of them takes one entry. */
final class FddFaultKinds {
  private FddFaultKinds() {}

  static FddBehaviour.Factory event(TimedEvent which, ToIntFunction<FddBehaviour> wrong) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public int chips(TimedEvent event) {
            return event == which ? wrong.applyAsInt(this) : super.chips(event);
          }
        };
  }

  static FddBehaviour.Factory skew(TimedEvent which, long lateBy) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public long time(TimedEvent event) {
            return super.time(event) + (event == which ? lateBy : 0);
          }
        };
  }

  /** Without the UE's own offset, which could bring a small error back within the tolerance. */
  static FddBehaviour.Factory offBy(TimedEvent which, long lateBy) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public long time(TimedEvent event) {
            return event == which ? chips(event) * UeTime.ONE + lateBy : super.time(event);
          }
        };
  }

  /** One wrong entry in the table from which these events are read. */
  static FddBehaviour.Factory entry(
      Map<TimingParameter, Integer> at, int lateBy, TimedEvent... events) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public int chips(TimedEvent event) {
            boolean wrong =
                List.of(events).contains(event)
                    && at.entrySet().stream().allMatch(one -> get(one.getKey()) == one.getValue());
            return super.chips(event) + (wrong ? lateBy : 0);
          }
        };
  }

  /** A change of this parameter alone leaves these events where they were. */
  static FddBehaviour.Factory stale(TimingParameter which, TimedEvent... events) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public boolean recomputes(TimedEvent event, Set<TimingParameter> changed) {
            return !changed.equals(Set.of(which)) || !List.of(events).contains(event);
          }
        };
  }

  /** A change in mid-call is answered with OK, but dropped if its value passes the test. */
  static FddBehaviour.Factory dropped(TimingParameter which, IntPredicate values) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public void set(TimingParameter parameter, int value, boolean inMidCall) {
            if (!inMidCall || parameter != which || !values.test(value)) {
              super.set(parameter, value, inMidCall);
            }
          }
        };
  }

  static FddBehaviour.Factory parameter(TimingParameter which, IntUnaryOperator wrong) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public int get(TimingParameter parameter) {
            int value = super.get(parameter);
            return parameter == which ? wrong.applyAsInt(value) : value;
          }
        };
  }

  static FddBehaviour.Factory mbsfn(IntUnaryOperator offset) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public int sCcpch() {
            return is(TimingParameter.MBSFN)
                ? offset.applyAsInt(get(TimingParameter.SCCPCH))
                : super.sCcpch();
          }
        };
  }

  /** Without the UE's own offset, which could bring a small error back within the tolerance. */
  static FddBehaviour.Factory t0(int t0) {
    return s ->
        new FddBehaviour(s.with(Key.FDD_OFFSET, "0")) {
          @Override
          public int ulDpcch() {
            return dlDpch() + t0;
          }
        };
  }

  static FddBehaviour.Factory division(IntUnaryOperator subframes) {
    return s ->
        new FddBehaviour(s) {
          @Override
          public int eHichSubframes(int symbols) {
            return subframes.applyAsInt(symbols);
          }
        };
  }
}
