package io.ulsync.emulator;

import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** The shapes that several FDD faults share, so that each of them takes one entry. */
final class FddFaultKinds {
  private FddFaultKinds() {}

  static Fault event(
      String name, String description, FddEvent which, ToIntFunction<FddRules> wrong) {
    return Fault.fdd(
        name,
        description,
        s ->
            new FddRules(s) {
              @Override
              int chips(FddEvent event) {
                return event == which ? wrong.applyAsInt(this) : super.chips(event);
              }
            });
  }

  static Fault skew(String name, String description, FddEvent which, long lateBy) {
    return Fault.fdd(
        name,
        description,
        s ->
            new FddRules(s) {
              @Override
              long time(FddEvent event) {
                return super.time(event) + (event == which ? lateBy : 0);
              }
            });
  }

  static Fault parameter(
      String name, String description, FddParameter which, IntUnaryOperator wrong) {
    return Fault.fdd(
        name,
        description,
        s ->
            new FddRules(s) {
              @Override
              int get(FddParameter parameter) {
                int value = super.get(parameter);
                return parameter == which ? wrong.applyAsInt(value) : value;
              }
            });
  }

  static Fault mbsfn(String name, String description, IntUnaryOperator offset) {
    return Fault.fdd(
        name,
        description,
        s ->
            new FddRules(s) {
              @Override
              int sCcpch() {
                return is(FddParameter.MBSFN)
                    ? offset.applyAsInt(get(FddParameter.SCCPCH))
                    : super.sCcpch();
              }
            });
  }

  /** Without the UE's own offset, which could bring a small error back within the tolerance. */
  static Fault t0(String name, String description, int t0) {
    return Fault.fdd(
        name,
        description,
        s ->
            new FddRules(s.with("fdd-offset", "0")) {
              @Override
              int ulDpcch() {
                return dlDpch() + t0;
              }
            });
  }

  static Fault division(String name, String description, IntUnaryOperator subframes) {
    return Fault.fdd(
        name,
        description,
        s ->
            new FddRules(s) {
              @Override
              int eHichSubframes(int symbols) {
                return subframes.applyAsInt(symbols);
              }
            });
  }
}
