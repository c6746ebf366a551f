package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.equation;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import java.util.List;

/** Wrong forms of the equation for ULpos, and wrong values of SFN' in it (SS rule 4). */
final class SsEquationFaults {

  private interface Counter {
    int sfn(int start, int tick, Signalling config);
  }

  static final List<Defect> ALL =
      List.of(
          defect("per-frame", "counts symbols per frame (the text before CR 122)")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn * 2 * ss + pos, 2 * ul) % ul)),
          defect(
                  "per-frame-sfn",
                  "counts per frame, with SFN and with symbols numbered through the frame")
              .by(
                  equation(
                      (sfn, ss, pos, ul) ->
                          fold(sfn / 2 * 2 * ss + sfn % 2 * ss + pos, 2 * ul) % ul)),
          defect(
                  "per-frame-numbered",
                  "counts per frame, with SFN' and with symbols numbered through the frame")
              .by(
                  equation(
                      (sfn, ss, pos, ul) -> fold(sfn * 2 * ss + sfn % 2 * ss + pos, 2 * ul) % ul)),
          defect(
                  "per-frame-unfolded",
                  "counts per frame, and drops commands for the slots of the second sub-frame")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn * 2 * ss + pos, 2 * ul))),
          defect(
                  "per-frame-symbols-only",
                  "counts SS symbols per frame, but uplink slots per sub-frame")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn * 2 * ss + pos, ul))),
          defect(
                  "per-frame-slots-only",
                  "counts uplink slots per frame, but SS symbols per sub-frame")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn * ss + pos, 2 * ul) % ul)),
          defect("no-div-term", "leaves the div term out of the equation")
              .by(equation((sfn, ss, pos, ul) -> (sfn * ss + pos) % ul)),
          defect("no-sfn-term", "leaves SFN' out of the equation")
              .by(equation((sfn, ss, pos, ul) -> fold(pos, ul))),
          defect("no-sspos-term", "leaves SSpos out of the equation")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn * ss, ul))),
          defect("no-symbol-count", "does not multiply SFN' by the number of SS symbols")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn + pos, ul))),
          defect("sfn-times-slots", "multiplies SFN' by the number of uplink slots")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn * ul + pos, ul))),
          defect("div-without-sspos", "leaves SSpos out of the div term")
              .by(equation((sfn, ss, pos, ul) -> (sfn * ss + pos + sfn * ss / ul) % ul)),
          defect("div-by-symbols", "divides by the number of SS symbols in the div term")
              .by(equation((sfn, ss, pos, ul) -> (sfn * ss + pos + (sfn * ss + pos) / ss) % ul)),
          defect("div-subtracted", "subtracts the div term")
              .by(equation((sfn, ss, pos, ul) -> (sfn * ss + pos - (sfn * ss + pos) / ul) % ul)),
          defect("div-rounded", "rounds the div term to the nearest whole number")
              .by(
                  equation(
                      (sfn, ss, pos, ul) ->
                          (sfn * ss + pos + (sfn * ss + pos + ul / 2) / ul) % ul)),
          defect(
                  "mod-as-mask",
                  "computes the modulo with a bit mask, which suits only 1, 2 or 4 slots")
              .by(
                  equation(
                      (sfn, ss, pos, ul) -> (sfn * ss + pos + (sfn * ss + pos) / ul) & (ul - 1))),
          defect("sspos-from-one", "numbers SS symbols from 1")
              .by(equation((sfn, ss, pos, ul) -> fold(sfn * ss + pos + 1, ul))),
          defect("ulpos-from-one", "numbers uplink slots from 1")
              .by(equation((sfn, ss, pos, ul) -> (fold(sfn * ss + pos, ul) + ul - 1) % ul)),
          defect("overflow-8-bit", "computes the equation in 8 bits")
              .by(equation((sfn, ss, pos, ul) -> fold((sfn * ss + pos) & 0xff, ul))),
          defect("overflow-16-bit", "computes the equation in 16 bits")
              .by(equation((sfn, ss, pos, ul) -> fold((sfn * ss + pos) & 0xffff, ul))),
          defect("overflow-18-bit", "computes the equation in 18 bits")
              .by(equation((sfn, ss, pos, ul) -> fold((sfn * ss + pos) & 0x3ffff, ul))),
          defect(
                  "overflow-16-bit-signed",
                  "computes the equation in 16 signed bits, and loses commands once it is negative")
              .by(equation((sfn, ss, pos, ul) -> fold((short) (sfn * ss + pos), ul))),
          defect("sfn-for-sfn-prime", "uses the SFN of the radio frame in place of SFN'")
              .by(counter((start, tick, c) -> wrap(start + tick) / 2)),
          defect("sfn-prime-even", "uses 2 SFN in both sub-frames of a frame")
              .by(counter((start, tick, c) -> wrap(start + tick) / 2 * 2)),
          defect("sfn-prime-next", "uses the SFN' of the sub-frame after the command")
              .by(counter((start, tick, c) -> wrap(start + tick + 1))),
          defect("sfn-prime-from-call", "counts SFN' from the start of the call")
              .by(counter((start, tick, c) -> wrap(tick))),
          defect("sfn-prime-restarts", "counts SFN' from 0 again at a reconfiguration")
              .by(
                  counter(
                      (start, tick, c) -> wrap(c.tick() == 0 ? start + tick : tick - c.tick()))),
          defect("sfn-prime-8-bit-cfn", "derives SFN' from an 8-bit frame number")
              .by(counter((start, tick, c) -> (start + tick) % 512)),
          defect("sfn-prime-wraps-4096", "wraps SFN' at 4096")
              .by(counter((start, tick, c) -> (start + tick) % 4096)),
          defect("sfn-prime-wraps-8191", "wraps SFN' one sub-frame early")
              .by(counter((start, tick, c) -> (start + tick) % 8191)),
          defect("sfn-prime-never-wraps", "lets SFN' run on past 8191")
              .by(counter((start, tick, c) -> start + tick)));

  private SsEquationFaults() {}

  private static int fold(int x, int slots) {
    return (x + x / slots) % slots;
  }

  private static int wrap(int count) {
    return count % SsBehaviour.SFN_PERIOD;
  }

  private static SsBehaviour.Factory counter(Counter counter) {
    return s ->
        new SsBehaviour(s) {
          @Override
          public int sfn(int start, int tick, Signalling config) {
            return counter.sfn(start, tick, config);
          }
        };
  }
}
