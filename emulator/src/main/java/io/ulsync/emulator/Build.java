package io.ulsync.emulator;

import java.util.List;

/**
 * A named way to build a UE.
 *
 * @param name a short name without spaces
 * @param description what sets this build apart, in one line
 * @param settings its settings; a harness has to be told their update phase and whether they
 *     realign
 */
public record Build(String name, String description, UeSettings settings) {
  private static final List<Build> CONFORMANT =
      List.of(
          new Build("reference", "exact steps and a majority vote", UeSettings.defaults()),
          of(
              "basic",
              "the least that the interface allows: SS only, short lines, one run per test",
              "capabilities=SS line=80 ticks=1024 combining=newest"),
          of(
              "short-steps",
              "the shortest steps, and every other error at its lower limit",
              "step=shortest combining=sum fach-error=-0.0625 fdd-offset=-1.5 initial-advance=3.217"
                  + " span=last-m"),
          of(
              "long-steps",
              "the longest steps, and every other error at its upper limit",
              "step=longest combining=newest fach-error=0.0625 fdd-offset=1.5"
                  + " reserved-words=nearest old-k=per-command preamble-gap=1"),
          of(
              "seventh-grid",
              "a clock of 1/7 chip, and follows the oldest command",
              "step=grid-7 combining=oldest old-k=per-command old-update=make new-slot=initial"
                  + " deviation-limit=own-slot"),
          of(
              "ninth-grid",
              "a clock of 1/9 chip, and moves only when all commands agree",
              "step=grid-9 combining=unanimous span=last-m pending-commands=drop"
                  + " new-slot=first-slot fdd-offset=0.25"),
          of(
              "erratic",
              "makes every free choice at random",
              "step=varying combining=random reserved-words=random span=either old-k=oldest"
                  + " old-update=make slot-spread=0.137 new-slot=remembered seed=7 fach-error=0.031"
                  + " preamble-gap=5"),
          of(
              "climber",
              "goes up whenever it may, by more than it comes down",
              "step=lopsided combining=prefer-up reserved-words=up old-k=oldest old-update=make"
                  + " span=either"),
          of(
              "sinker",
              "goes down whenever it may, from an advance of zero",
              "step=longest combining=prefer-down reserved-words=down old-k=per-command"
                  + " old-update=make initial-advance=0 fdd-offset=-0.7"),
          of(
              "reluctant",
              "stays still whenever it may",
              "step=shortest combining=prefer-still deviation-limit=earliest span=both"
                  + " pending-commands=drop"),
          of(
              "immediate",
              "acts on TS0 in its own sub-frame",
              "latency=0 combining=newest old-update=make pending-commands=drop"
                  + " deviation-limit=fixed-average new-slot=remembered"),
          of(
              "pipelined",
              "needs one more sub-frame to act",
              "latency=8 combining=sum old-k=per-command deviation-limit=any-slot slot-spread=-0.25"
                  + " new-slot=initial"),
          of(
              "slowest",
              "the longest latency, with steps that vary",
              "latency=14 step=varying combining=oldest span=last-m old-k=oldest old-update=make"
                  + " reserved-words=nearest preamble-gap=12"),
          of(
              "mid-frame",
              "acts on TS3 in the next sub-frame, and on TS4 in the one after",
              "latency=4 step=grid-7 span=both deviation-limit=once-beyond initial-advance=95.5"
                  + " line=128"),
          of(
              "activation",
              "counts M from the start of each configuration",
              "update-phase=activation pending-commands=drop new-slot=first-slot"
                  + " deviation-limit=own-slot"),
          of(
              "activation-slow",
              "counts M from the start of each configuration, late and at random",
              "update-phase=activation latency=8 combining=random step=lopsided span=either"
                  + " old-k=per-command slot-spread=0.05 seed=11"),
          of(
              "m-change",
              "counts M from the start of the call, and anew only when M changes",
              "update-phase=m-change combining=sum"),
          of(
              "cable",
              "an advance from 0 to 255.875 chips that starts at 2, as on a cable",
              "advance-range=0..255.875 initial-advance=2 combining=sum latency=2"),
          of(
              "guard-period",
              "an advance from 0 to 96 chips that starts at 48; leaves out a step that would pass"
                  + " an end",
              "advance-range=0..96 initial-advance=48 at-end=skip step=grid-7"),
          of(
              "floor",
              "starts at the lower end of its advance",
              "advance-range=0..96 initial-advance=0 combining=sum step=varying new-slot=initial"),
          of(
              "ceiling",
              "starts at the upper end of its advance",
              "advance-range=0..96 initial-advance=96 step=lopsided new-slot=initial"),
          of(
              "part-steps",
              "makes part of a step to reach the 3-chip limit",
              "deviation-limit=fixed-average at-limit=cut step=longest combining=sum"),
          of("even-tab", "has the TAB in frames with an even SFN", "tab-phase=even"),
          of(
              "first-bits-tab",
              "has the TAB in the first frame with TPC bits, and in every second one from there",
              "tab-phase=bits-first"),
          of(
              "second-bits-tab",
              "has the TAB in the second frame with TPC bits, and in every second one from there",
              "tab-phase=bits-second"),
          of("slow-tab", "acts on a TAB after three frames", "tab-delay=3"),
          of("slow-fach", "acts on a FACH message after 80 ms", "fach-delay=8"),
          of("late-power", "follows each TPC bit a slot late", "tpc-delay=1"),
          of(
              "fach-first",
              "heeds no TAB until a FACH message has acted",
              "tracking-start=after-fach"),
          of(
              "call-tab",
              "has the TAB in the call's second frame, and in every second one from there",
              "tab-phase=call-second"),
          of(
              "fach-tab",
              "has the TAB in every second frame from its FACH message",
              "tab-phase=fach-first tracking-start=after-fach fach-delay=4"),
          of(
              "busy-rrc",
              "takes 60 to 140 ms over a FACH message, spreads a TAB's step over two frames, and"
                  + " counts them from the call's start",
              "fach-delay=6..14 tab-delay=2..3 tab-phase=call-first tracking-start=after-fach"
                  + " tab-slot-power=repeats"),
          of(
              "slowest-tab",
              "the longest delays of a TAB and of the power, and counts frames from the FACH"
                  + " message",
              "fach-delay=21 tab-delay=16 tpc-delay=15 tab-phase=fach-second"
                  + " tracking-start=after-fach step=shortest"),
          of(
              "realigning",
              "restarts all slots at their average when the set of slots changes",
              "new-allocation=realigns combining=newest"),
          of(
              "rach-quarter",
              "sends RACH bursts whose timing differs by a quarter chip",
              "rach-spread=0.25"),
          of(
              "rach-extremes",
              "sends RACH bursts at opposite ends of the tolerance, and reduces an early F-DPCH to"
                  + " one frame",
              "fdd-offset=-1.5 rach-spread=3 fdd-modulo=actual preamble-gap=2"),
          of(
              "release-7",
              "has no S-DPCCH, F-TPICH or enhanced uplink in CELL_FACH",
              "fdd-release=7"),
          of("release-99", "has only the FDD channels of Release 99", "fdd-release=3"),
          of(
              "fixed-call",
              "has HOLD, but refuses to change an FDD parameter in mid-call",
              "fdd-changes=refused"));

  /** Returns conformant UEs, without noise, that between them make every choice in the rules. */
  public static List<Build> conformant() {
    return CONFORMANT;
  }

  private static Build of(String name, String description, String assignments) {
    UeSettings settings = UeSettings.defaults();
    for (String assignment : assignments.split(" ", -1)) {
      String[] pair = assignment.split("=", 2);
      settings = settings.with(pair[0], pair[1]);
    }
    return new Build(name, description, settings);
  }
}
