package io.ulsync.emulator.faults.fdd;

import io.ulsync.emulator.fdd.FddBehaviour;
import io.ulsync.emulator.fdd.FddMode;
import io.ulsync.emulator.fdd.TimedEvent;
import io.ulsync.emulator.fdd.TimingParameter;
import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** The shapes that several FDD faults share, so that each of them takes one entry. */
final class FddFaultKinds {
  private FddFaultKinds() {}

  static Defect event(
      String name, String description, TimedEvent which, ToIntFunction<FddBehaviour> wrong) {
    return FddMode.defect(
        name,
        description,
        s ->
            new FddBehaviour(s) {
              @Override
              public int chips(TimedEvent event) {
                return event == which ? wrong.applyAsInt(this) : super.chips(event);
              }
            });
  }

  static Defect skew(String name, String description, TimedEvent which, long lateBy) {
    return FddMode.defect(
        name,
        description,
        s ->
            new FddBehaviour(s) {
              @Override
              public long time(TimedEvent event) {
                return super.time(event) + (event == which ? lateBy : 0);
              }
            });
  }

  static Defect parameter(
      String name, String description, TimingParameter which, IntUnaryOperator wrong) {
    return FddMode.defect(
        name,
        description,
        s ->
            new FddBehaviour(s) {
              @Override
              public int get(TimingParameter parameter) {
                int value = super.get(parameter);
                return parameter == which ? wrong.applyAsInt(value) : value;
              }
            });
  }

  static Defect mbsfn(String name, String description, IntUnaryOperator offset) {
    return FddMode.defect(
        name,
        description,
        s ->
            new FddBehaviour(s) {
              @Override
              public int sCcpch() {
                return is(TimingParameter.MBSFN)
                    ? offset.applyAsInt(get(TimingParameter.SCCPCH))
                    : super.sCcpch();
              }
            });
  }

  /** Without the UE's own offset, which could bring a small error back within the tolerance. */
  static Defect t0(String name, String description, int t0) {
    return FddMode.defect(
        name,
        description,
        s ->
            new FddBehaviour(s.with(Key.FDD_OFFSET, "0")) {
              @Override
              public int ulDpcch() {
                return dlDpch() + t0;
              }
            });
  }

  static Defect division(String name, String description, IntUnaryOperator subframes) {
    return FddMode.defect(
        name,
        description,
        s ->
            new FddBehaviour(s) {
              @Override
              public int eHichSubframes(int symbols) {
                return subframes.applyAsInt(symbols);
              }
            });
  }
}
