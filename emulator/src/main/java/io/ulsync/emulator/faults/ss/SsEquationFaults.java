package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.equation;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsMode;
import java.util.List;

/** Wrong forms of the equation for ULpos, and wrong values of SFN' in it (SS rule 4). */
public final class SsEquationFaults {

  private interface Counter {
    int sfn(int start, int tick, Signalling config);
  }

  public static final List<Defect> ALL =
      List.of(
          equation(
              "per-frame",
              "counts symbols per frame (the text before CR 122)",
              (sfn, ss, pos, ul) -> fold(sfn * 2 * ss + pos, 2 * ul) % ul),
          equation(
              "per-frame-sfn",
              "counts per frame, with SFN and with symbols numbered through the frame",
              (sfn, ss, pos, ul) -> fold(sfn / 2 * 2 * ss + sfn % 2 * ss + pos, 2 * ul) % ul),
          equation(
              "per-frame-numbered",
              "counts per frame, with SFN' and with symbols numbered through the frame",
              (sfn, ss, pos, ul) -> fold(sfn * 2 * ss + sfn % 2 * ss + pos, 2 * ul) % ul),
          equation(
              "per-frame-unfolded",
              "counts per frame, and drops commands for the slots of the second sub-frame",
              (sfn, ss, pos, ul) -> fold(sfn * 2 * ss + pos, 2 * ul)),
          equation(
              "per-frame-symbols-only",
              "counts SS symbols per frame, but uplink slots per sub-frame",
              (sfn, ss, pos, ul) -> fold(sfn * 2 * ss + pos, ul)),
          equation(
              "per-frame-slots-only",
              "counts uplink slots per frame, but SS symbols per sub-frame",
              (sfn, ss, pos, ul) -> fold(sfn * ss + pos, 2 * ul) % ul),
          equation(
              "no-div-term",
              "leaves the div term out of the equation",
              (sfn, ss, pos, ul) -> (sfn * ss + pos) % ul),
          equation(
              "no-sfn-term",
              "leaves SFN' out of the equation",
              (sfn, ss, pos, ul) -> fold(pos, ul)),
          equation(
              "no-sspos-term",
              "leaves SSpos out of the equation",
              (sfn, ss, pos, ul) -> fold(sfn * ss, ul)),
          equation(
              "no-symbol-count",
              "does not multiply SFN' by the number of SS symbols",
              (sfn, ss, pos, ul) -> fold(sfn + pos, ul)),
          equation(
              "sfn-times-slots",
              "multiplies SFN' by the number of uplink slots",
              (sfn, ss, pos, ul) -> fold(sfn * ul + pos, ul)),
          equation(
              "div-without-sspos",
              "leaves SSpos out of the div term",
              (sfn, ss, pos, ul) -> (sfn * ss + pos + sfn * ss / ul) % ul),
          equation(
              "div-by-symbols",
              "divides by the number of SS symbols in the div term",
              (sfn, ss, pos, ul) -> (sfn * ss + pos + (sfn * ss + pos) / ss) % ul),
          equation(
              "div-subtracted",
              "subtracts the div term",
              (sfn, ss, pos, ul) -> (sfn * ss + pos - (sfn * ss + pos) / ul) % ul),
          equation(
              "div-rounded",
              "rounds the div term to the nearest whole number",
              (sfn, ss, pos, ul) -> (sfn * ss + pos + (sfn * ss + pos + ul / 2) / ul) % ul),
          equation(
              "mod-as-mask",
              "computes the modulo with a bit mask, which suits only 1, 2 or 4 slots",
              (sfn, ss, pos, ul) -> (sfn * ss + pos + (sfn * ss + pos) / ul) & (ul - 1)),
          equation(
              "sspos-from-one",
              "numbers SS symbols from 1",
              (sfn, ss, pos, ul) -> fold(sfn * ss + pos + 1, ul)),
          equation(
              "ulpos-from-one",
              "numbers uplink slots from 1",
              (sfn, ss, pos, ul) -> (fold(sfn * ss + pos, ul) + ul - 1) % ul),
          equation(
              "overflow-8-bit",
              "computes the equation in 8 bits",
              (sfn, ss, pos, ul) -> fold((sfn * ss + pos) & 0xff, ul)),
          equation(
              "overflow-16-bit",
              "computes the equation in 16 bits",
              (sfn, ss, pos, ul) -> fold((sfn * ss + pos) & 0xffff, ul)),
          equation(
              "overflow-18-bit",
              "computes the equation in 18 bits",
              (sfn, ss, pos, ul) -> fold((sfn * ss + pos) & 0x3ffff, ul)),
          equation(
              "overflow-16-bit-signed",
              "computes the equation in 16 signed bits, and loses commands once it is negative",
              (sfn, ss, pos, ul) -> fold((short) (sfn * ss + pos), ul)),
          counter(
              "sfn-for-sfn-prime",
              "uses the SFN of the radio frame in place of SFN'",
              (start, tick, c) -> wrap(start + tick) / 2),
          counter(
              "sfn-prime-even",
              "uses 2 SFN in both sub-frames of a frame",
              (start, tick, c) -> wrap(start + tick) / 2 * 2),
          counter(
              "sfn-prime-next",
              "uses the SFN' of the sub-frame after the command",
              (start, tick, c) -> wrap(start + tick + 1)),
          counter(
              "sfn-prime-from-call",
              "counts SFN' from the start of the call",
              (start, tick, c) -> wrap(tick)),
          counter(
              "sfn-prime-restarts",
              "counts SFN' from 0 again at a reconfiguration",
              (start, tick, c) -> wrap(c.tick() == 0 ? start + tick : tick - c.tick())),
          counter(
              "sfn-prime-8-bit-cfn",
              "derives SFN' from an 8-bit frame number",
              (start, tick, c) -> (start + tick) % 512),
          counter(
              "sfn-prime-wraps-4096",
              "wraps SFN' at 4096",
              (start, tick, c) -> (start + tick) % 4096),
          counter(
              "sfn-prime-wraps-8191",
              "wraps SFN' one sub-frame early",
              (start, tick, c) -> (start + tick) % 8191),
          counter(
              "sfn-prime-never-wraps",
              "lets SFN' run on past 8191",
              (start, tick, c) -> start + tick));

  private SsEquationFaults() {}

  private static int fold(int x, int slots) {
    return (x + x / slots) % slots;
  }

  private static int wrap(int count) {
    return count % SsBehaviour.SFN_PERIOD;
  }

  private static Defect counter(String name, String description, Counter counter) {
    return SsMode.defect(
        name,
        description,
        s ->
            new SsBehaviour(s) {
              @Override
              public int sfn(int start, int tick, Signalling config) {
                return counter.sfn(start, tick, config);
              }
            });
  }
}
