package io.ulsync.emulator.faults.usts;

import static io.ulsync.emulator.usts.UstsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.usts.UplinkCodes;
import io.ulsync.emulator.usts.UstsBehaviour;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Faults of initial synchronisation, tracking, power control and codes under USTS. */
public final class UstsFaults {
  private static final int LAST = UstsBehaviour.BITS_PER_FRAME - 1;

  private interface Place {
    boolean isTab(int sfn, int tick, int index);
  }

  private interface Power {
    int step(int tpcStep, int index, boolean tab);
  }

  public static final List<Defect> ALL =
      List.of(
          defect("fach-ignored", "ignores the FACH message").by(fach(eighths -> 0)),
          defect("fach-inverted", "sends later when it is told that it is late")
              .by(fach(eighths -> -eighths)),
          defect("fach-in-quarters", "takes the FACH value for quarters of a chip")
              .by(fach(eighths -> 2 * eighths)),
          defect("fach-halved", "halves the FACH value as if it were a round trip")
              .by(fach(eighths -> eighths / 2)),
          defect("fach-whole-chips", "drops the fraction of a chip from the FACH value")
              .by(fach(eighths -> eighths / 8 * 8)),
          defect("fach-unsigned", "loses the sign of the FACH value").by(fach(Math::abs)),
          defect("fach-8-bit", "keeps the FACH value in 8 signed bits")
              .by(fach(eighths -> (byte) eighths)),
          defect("fach-saturates", "limits the FACH value to 256 chips either way")
              .by(fach(eighths -> Math.max(-2048, Math.min(2047, eighths)))),
          defect(
                  "fach-biased",
                  "ends 0.07 chip early after the FACH message, just outside the tolerance")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        @Override
                        public long afterFach(long advance, int eighths) {
                          return advance + eighths * UeTime.EIGHTH + 70 * UeTime.THOUSANDTH;
                        }
                      }),
          defect("fach-absolute", "takes the FACH value for the advance itself")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        @Override
                        public long afterFach(long advance, int eighths) {
                          return super.afterFach(0, eighths);
                        }
                      }),
          defect("fach-late", "acts on the FACH message one frame late")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        @Override
                        public int fachDelay() {
                          return 2;
                        }
                      }),
          defect("tab-even-frames", "looks for the TAB in frames with an even SFN")
              .by(place((sfn, tick, index) -> sfn % 2 == 0 && index == LAST)),
          defect("tab-every-frame", "takes the last TPC bit of every frame for a TAB")
              .by(place((sfn, tick, index) -> index == LAST)),
          defect("tab-every-40-ms", "looks for the TAB in every fourth frame")
              .by(place((sfn, tick, index) -> sfn % 4 == 3 && index == LAST)),
          defect("tab-first-bit", "takes the first TPC bit of the frame for the TAB")
              .by(place((sfn, tick, index) -> sfn % 2 == 1 && index == 0)),
          defect("tab-14th-bit", "takes the last TPC bit but one for the TAB")
              .by(place((sfn, tick, index) -> sfn % 2 == 1 && index == LAST - 1)),
          defect("tab-parity-from-call", "counts every second frame from the start of the call")
              .by(place((sfn, tick, index) -> tick % 2 == 1 && index == LAST)),
          defect("tab-lost-at-wrap", "misses the TAB of SFN 4095")
              .by(place((sfn, tick, index) -> sfn % 2 == 1 && sfn != 4095 && index == LAST)),
          defect("tab-ignored", "never moves on a TAB").by(step(0, 0)),
          defect("tab-inverted", "delays on TAB 1 and advances on TAB 0")
              .by(step(-UeTime.EIGHTH, UeTime.EIGHTH)),
          defect("tab-0-holds", "stays still on TAB 0").by(step(UeTime.EIGHTH, 0)),
          defect("tab-quarter-chip", "moves by 1/4 chip on a TAB")
              .by(step(UeTime.ONE / 4, -UeTime.ONE / 4)),
          defect("tab-step-long", "moves by 0.143 chip on a TAB, barely above 1/7")
              .by(step(143 * UeTime.THOUSANDTH, -143 * UeTime.THOUSANDTH)),
          defect("tab-step-short", "moves by 0.111 chip on a TAB, barely below 1/9")
              .by(step(111 * UeTime.THOUSANDTH, -111 * UeTime.THOUSANDTH)),
          defect("tab-late", "acts on the TAB one frame late")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        @Override
                        public int tabDelay() {
                          return 2;
                        }
                      }),
          defect("tab-moves-power", "also takes the TAB for a TPC command")
              .by(power((step, index, tab) -> step)),
          defect("tpc-inverted", "lowers its power on TPC 1")
              .by(power((step, index, tab) -> tab ? 0 : -step)),
          defect("tpc-last-bit-lost", "ignores the last TPC bit of frames that have no TAB")
              .by(power((step, index, tab) -> index == LAST ? 0 : step)),
          defect("own-scrambling-code", "keeps a scrambling code of its own")
              .by(
                  codes(
                      c ->
                          new UplinkCodes(
                              c.scrambling() ^ 0x5a5a5a, c.dpcch(), c.sf(), c.dpdch()))),
          defect("scrambling-16-bit", "keeps the scrambling code number in 16 bits")
              .by(
                  codes(
                      c -> new UplinkCodes(c.scrambling() & 0xffff, c.dpcch(), c.sf(), c.dpdch()))),
          defect("dpcch-code-0", "sends the DPCCH on code 0, as without USTS")
              .by(codes(c -> new UplinkCodes(c.scrambling(), 0, c.sf(), c.dpdch()))),
          defect("dpdch-code-7-bit", "keeps the DPDCH code in 7 bits, which is too few at SF 256")
              .by(codes(c -> new UplinkCodes(c.scrambling(), c.dpcch(), c.sf(), c.dpdch() % 128))),
          defect("dpdch-code-fixed", "sends the DPDCH on code SF/4, as without USTS")
              .by(codes(c -> new UplinkCodes(c.scrambling(), c.dpcch(), c.sf(), c.sf() / 4))));

  private UstsFaults() {}

  private static UstsBehaviour.Factory fach(IntUnaryOperator wrong) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public long afterFach(long advance, int eighths) {
            return super.afterFach(advance, wrong.applyAsInt(eighths));
          }
        };
  }

  private static UstsBehaviour.Factory place(Place place) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public boolean isTab(int sfn, int tick, int index) {
            return place.isTab(sfn, tick, index);
          }
        };
  }

  private static UstsBehaviour.Factory step(long onOne, long onZero) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public long tabStep(int bit) {
            return bit == 1 ? onOne : onZero;
          }
        };
  }

  private static UstsBehaviour.Factory power(Power power) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public int powerStep(int bit, int index, boolean tab) {
            return power.step(super.powerStep(bit, index, false), index, tab);
          }
        };
  }

  private static UstsBehaviour.Factory codes(UnaryOperator<UplinkCodes> wrong) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public UplinkCodes codes(UplinkCodes given) {
            return wrong.apply(given);
          }
        };
  }
}
