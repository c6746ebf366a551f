package io.ulsync.emulator.faults.usts;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.UeTime;
import io.ulsync.emulator.usts.UplinkCodes;
import io.ulsync.emulator.usts.UstsBehaviour;
import io.ulsync.emulator.usts.UstsMode;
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
          fach("fach-ignored", "ignores the FACH message", eighths -> 0),
          fach("fach-inverted", "sends later when it is told that it is late", eighths -> -eighths),
          fach(
              "fach-in-quarters",
              "takes the FACH value for quarters of a chip",
              eighths -> 2 * eighths),
          fach(
              "fach-halved",
              "halves the FACH value as if it were a round trip",
              eighths -> eighths / 2),
          fach(
              "fach-whole-chips",
              "drops the fraction of a chip from the FACH value",
              eighths -> eighths / 8 * 8),
          fach("fach-unsigned", "loses the sign of the FACH value", Math::abs),
          fach("fach-8-bit", "keeps the FACH value in 8 signed bits", eighths -> (byte) eighths),
          fach(
              "fach-saturates",
              "limits the FACH value to 256 chips either way",
              eighths -> Math.max(-2048, Math.min(2047, eighths))),
          UstsMode.defect(
              "fach-biased",
              "ends 0.07 chip early after the FACH message, just outside the tolerance",
              s ->
                  new UstsBehaviour(s) {
                    @Override
                    public long afterFach(long advance, int eighths) {
                      return advance + eighths * UeTime.EIGHTH + 70 * UeTime.THOUSANDTH;
                    }
                  }),
          UstsMode.defect(
              "fach-absolute",
              "takes the FACH value for the advance itself",
              s ->
                  new UstsBehaviour(s) {
                    @Override
                    public long afterFach(long advance, int eighths) {
                      return super.afterFach(0, eighths);
                    }
                  }),
          UstsMode.defect(
              "fach-late",
              "acts on the FACH message one frame late",
              s ->
                  new UstsBehaviour(s) {
                    @Override
                    public int fachDelay() {
                      return 2;
                    }
                  }),
          place(
              "tab-even-frames",
              "looks for the TAB in frames with an even SFN",
              (sfn, tick, index) -> sfn % 2 == 0 && index == LAST),
          place(
              "tab-every-frame",
              "takes the last TPC bit of every frame for a TAB",
              (sfn, tick, index) -> index == LAST),
          place(
              "tab-every-40-ms",
              "looks for the TAB in every fourth frame",
              (sfn, tick, index) -> sfn % 4 == 3 && index == LAST),
          place(
              "tab-first-bit",
              "takes the first TPC bit of the frame for the TAB",
              (sfn, tick, index) -> sfn % 2 == 1 && index == 0),
          place(
              "tab-14th-bit",
              "takes the last TPC bit but one for the TAB",
              (sfn, tick, index) -> sfn % 2 == 1 && index == LAST - 1),
          place(
              "tab-parity-from-call",
              "counts every second frame from the start of the call",
              (sfn, tick, index) -> tick % 2 == 1 && index == LAST),
          place(
              "tab-lost-at-wrap",
              "misses the TAB of SFN 4095",
              (sfn, tick, index) -> sfn % 2 == 1 && sfn != 4095 && index == LAST),
          step("tab-ignored", "never moves on a TAB", 0, 0),
          step(
              "tab-inverted",
              "delays on TAB 1 and advances on TAB 0",
              -UeTime.EIGHTH,
              UeTime.EIGHTH),
          step("tab-0-holds", "stays still on TAB 0", UeTime.EIGHTH, 0),
          step("tab-quarter-chip", "moves by 1/4 chip on a TAB", UeTime.ONE / 4, -UeTime.ONE / 4),
          step(
              "tab-step-long",
              "moves by 0.143 chip on a TAB, barely above 1/7",
              143 * UeTime.THOUSANDTH,
              -143 * UeTime.THOUSANDTH),
          step(
              "tab-step-short",
              "moves by 0.111 chip on a TAB, barely below 1/9",
              111 * UeTime.THOUSANDTH,
              -111 * UeTime.THOUSANDTH),
          UstsMode.defect(
              "tab-late",
              "acts on the TAB one frame late",
              s ->
                  new UstsBehaviour(s) {
                    @Override
                    public int tabDelay() {
                      return 2;
                    }
                  }),
          power(
              "tab-moves-power",
              "also takes the TAB for a TPC command",
              (step, index, tab) -> step),
          power("tpc-inverted", "lowers its power on TPC 1", (step, index, tab) -> tab ? 0 : -step),
          power(
              "tpc-last-bit-lost",
              "ignores the last TPC bit of frames that have no TAB",
              (step, index, tab) -> index == LAST ? 0 : step),
          codes(
              "own-scrambling-code",
              "keeps a scrambling code of its own",
              c -> new UplinkCodes(c.scrambling() ^ 0x5a5a5a, c.dpcch(), c.sf(), c.dpdch())),
          codes(
              "scrambling-16-bit",
              "keeps the scrambling code number in 16 bits",
              c -> new UplinkCodes(c.scrambling() & 0xffff, c.dpcch(), c.sf(), c.dpdch())),
          codes(
              "dpcch-code-0",
              "sends the DPCCH on code 0, as without USTS",
              c -> new UplinkCodes(c.scrambling(), 0, c.sf(), c.dpdch())),
          codes(
              "dpdch-code-7-bit",
              "keeps the DPDCH code in 7 bits, which is too few at SF 256",
              c -> new UplinkCodes(c.scrambling(), c.dpcch(), c.sf(), c.dpdch() % 128)),
          codes(
              "dpdch-code-fixed",
              "sends the DPDCH on code SF/4, as without USTS",
              c -> new UplinkCodes(c.scrambling(), c.dpcch(), c.sf(), c.sf() / 4)));

  private UstsFaults() {}

  private static Defect fach(String name, String description, IntUnaryOperator wrong) {
    return UstsMode.defect(
        name,
        description,
        s ->
            new UstsBehaviour(s) {
              @Override
              public long afterFach(long advance, int eighths) {
                return super.afterFach(advance, wrong.applyAsInt(eighths));
              }
            });
  }

  private static Defect place(String name, String description, Place place) {
    return UstsMode.defect(
        name,
        description,
        s ->
            new UstsBehaviour(s) {
              @Override
              public boolean isTab(int sfn, int tick, int index) {
                return place.isTab(sfn, tick, index);
              }
            });
  }

  private static Defect step(String name, String description, long onOne, long onZero) {
    return UstsMode.defect(
        name,
        description,
        s ->
            new UstsBehaviour(s) {
              @Override
              public long tabStep(int bit) {
                return bit == 1 ? onOne : onZero;
              }
            });
  }

  private static Defect power(String name, String description, Power power) {
    return UstsMode.defect(
        name,
        description,
        s ->
            new UstsBehaviour(s) {
              @Override
              public int powerStep(int bit, int index, boolean tab) {
                return power.step(super.powerStep(bit, index, false), index, tab);
              }
            });
  }

  private static Defect codes(String name, String description, UnaryOperator<UplinkCodes> wrong) {
    return UstsMode.defect(
        name,
        description,
        s ->
            new UstsBehaviour(s) {
              @Override
              public UplinkCodes codes(UplinkCodes given) {
                return wrong.apply(given);
              }
            });
  }
}
