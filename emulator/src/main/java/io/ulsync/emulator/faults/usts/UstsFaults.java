package io.ulsync.emulator.faults.usts;

import static io.ulsync.emulator.usts.UstsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.usts.TpcFrame;
import io.ulsync.emulator.usts.UplinkCodes;
import io.ulsync.emulator.usts.UstsBehaviour;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Faults of initial synchronisation, tracking, power control and codes under USTS. */
public final class UstsFaults {
  private static final int LAST = UstsBehaviour.BITS_PER_FRAME - 1;

  /** Whether a frame has a TAB, given whether it has one for the UE without the fault. */
  private interface Frames {
    boolean hasTab(TpcFrame frame, boolean rightly);
  }

  private interface Power {
    int step(int rightStep, int bit, int index, boolean tab);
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
          defect("fach-16-bit", "keeps the FACH value in 16 signed bits")
              .by(fach(eighths -> (short) eighths)),
          defect("fach-19-bit", "keeps the FACH value in 19 signed bits, one too few")
              .by(fach(eighths -> eighths << 13 >> 13)),
          defect("fach-low-bit-lost", "drops the lowest bit of the FACH value")
              .by(fach(eighths -> eighths & ~1)),
          defect("fach-modulo-frame", "takes a FACH value of a whole frame for 0")
              .by(fach(eighths -> eighths % (8 * 38_400))),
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
          defect("fach-late", "acts on the FACH message a frame later than declared")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        @Override
                        public int fachDelay() {
                          return Collections.max(s.numbers(Key.FACH_DELAY)) + 1;
                        }
                      }),
          defect(
                  "tab-even-frames",
                  "looks for the TAB in the other frame of each two than declared")
              .by(frames((frame, rightly) -> !rightly)),
          defect("tab-every-frame", "takes the last TPC bit of every frame for a TAB")
              .by(frames((frame, rightly) -> true)),
          defect("tab-every-40-ms", "looks for the TAB in every fourth frame")
              .by(frames((frame, rightly) -> rightly && frame.sfn() % 4 >= 2)),
          defect("tab-first-bit", "takes the first TPC bit of the frame for the TAB").by(index(0)),
          defect("tab-14th-bit", "takes the last TPC bit but one for the TAB").by(index(LAST - 1)),
          defect(
                  "tab-parity-from-call",
                  "counts every second frame from the start of the call, against its declaration")
              .by(frames((frame, rightly) -> frame.tick() % 2 == 1)),
          defect("tab-lost-at-wrap", "misses the last TAB before the SFN wraps")
              .by(
                  frames(
                      (frame, rightly) -> rightly && frame.sfn() < UstsBehaviour.SFN_PERIOD - 2)),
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
          defect("tab-late", "acts on the TAB a frame later than declared")
              .by(
                  s ->
                      new UstsBehaviour(s) {
                        @Override
                        public List<Integer> tabDelays() {
                          return super.tabDelays().stream().map(frames -> frames + 1).toList();
                        }
                      }),
          defect("tab-moves-power", "also takes the TAB for a TPC command")
              .by(power((step, bit, index, tab) -> 2 * bit - 1)),
          defect("tpc-inverted", "lowers its power on TPC 1")
              .by(power((step, bit, index, tab) -> -step)),
          defect("tpc-last-bit-lost", "ignores the last TPC bit of frames that have no TAB")
              .by(power((step, bit, index, tab) -> index == LAST && !tab ? 0 : step)),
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

  private static UstsBehaviour.Factory frames(Frames frames) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public boolean hasTab(TpcFrame frame) {
            return frames.hasTab(frame, super.hasTab(frame));
          }
        };
  }

  private static UstsBehaviour.Factory index(int index) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public int tabIndex() {
            return index;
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
          public int powerStep(int bit, int before, int index, boolean tab) {
            return power.step(super.powerStep(bit, before, index, tab), bit, index, tab);
          }
        };
  }

  private static UstsBehaviour.Factory codes(UnaryOperator<UplinkCodes> wrong) {
    return s ->
        new UstsBehaviour(s) {
          @Override
          public UplinkCodes codes(UplinkCodes given, @Nullable UplinkCodes before) {
            return wrong.apply(given);
          }
        };
  }
}
