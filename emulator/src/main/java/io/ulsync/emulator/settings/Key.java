package io.ulsync.emulator.settings;

import java.util.List;

/** Every setting: what a conformant UE may choose, then the properties of its test interface. */
@SuppressWarnings("ImmutableEnumChecker") // A domain's parser is a pure function.
public enum Key {
  STEP(StepSize.EXACT, "The size of a step between k/9 and k/7 chip, for SS and for the TAB"),
  COMBINING(SsChoices.Combining.MAJORITY, "How the commands of one update become one move"),
  DEVIATION_LIMIT(
      SsChoices.Deviation.OFF, "When a step that leads 3 chips from the average is skipped"),
  AT_LIMIT(SsChoices.Overstep.SKIP, "Whether such a step is left out, or cut short at the limit"),
  ADVANCE_RANGE(Domain.chipRange(), "none", "The ends of the SS advance, which it never passes"),
  AT_END(
      SsChoices.Overstep.CUT,
      "Whether a step that would pass an end is left out, or cut short there"),
  LATENCY(
      Domain.whole(0, 14), "1", "Slots from a command to the first sub-frame that can act on it"),
  UPDATE_PHASE(
      SsChoices.UpdatePhase.SFN,
      "Whether the M sub-frames count from SFN' 0, from each configuration, or from each new M"),
  RESERVED_WORDS(
      SsChoices.ReservedWords.NOTHING, "What a word outside tables 8D and 8E is taken for"),
  SPAN(SsChoices.Span.SINCE_UPDATE, "Which commands an update combines"),
  PENDING_COMMANDS(
      SsChoices.PendingCommands.KEEP,
      "What becomes of the commands that wait at a reconfiguration"),
  OLD_K(SsChoices.OldK.DROP, "Whether commands from before a reconfiguration keep their k"),
  OLD_UPDATE(
      SsChoices.OldUpdate.SKIP,
      "Whether the old M's update is made on the first tick of a new configuration"),
  NEW_SLOT(SsChoices.NewSlot.AVERAGE, "The advance at which a newly allocated slot starts"),
  NEW_ALLOCATION(
      SsChoices.NewAllocation.KEEPS,
      "Whether all slots restart at their average when the set of slots changes"),
  INITIAL_ADVANCE(
      Domain.chips("-1000", "1000"), "20", "The advance of TS1, and of USTS, at tick 0"),
  SLOT_SPREAD(
      Domain.chips("-10", "10"),
      "0",
      "How much more initial advance each slot has than the one before"),
  FACH_ERROR(
      Domain.chips("-0.0625", "0.0625"),
      "0",
      "The error with which the USTS FACH message is carried out"),
  FACH_DELAY(
      Domain.wholeRange(1, 100), "1", "Frames until a FACH message acts; in a range, at random"),
  TAB_PHASE(TabChoices.TabFrames.ODD, "Which frame of each two has the TAB"),
  TAB_DELAY(
      Domain.wholeRange(1, 16),
      "1",
      "Frames until a TAB acts; in a range, a part of the step in each"),
  TRACKING_START(
      TabChoices.TrackingStart.AT_ONCE,
      "Whether TPC bits and TABs are heeded before a FACH message has acted"),
  TPC_DELAY(Domain.whole(0, 15), "0", "Slots by which the power follows its TPC bit late"),
  TAB_SLOT_POWER(
      TabChoices.TabSlotPower.HOLDS,
      "Whether the TAB's slot leaves the power alone, or repeats the TPC bit before"),
  FDD_OFFSET(Domain.chips("-1.5", "1.5"), "0", "How late every FDD event is"),
  PREAMBLE_GAP(Domain.whole(0, 12), "0", "Access slots between two preambles beyond the minimum"),
  RACH_SPREAD(
      Domain.chips("-3", "3"),
      "0",
      "How much later than that the earlier preamble and the RACH message are, within 1.5 chips of"
          + " their times"),
  FDD_MODULO(
      FddChoices.Modulo.NOMINAL,
      "Whether the CELL_FACH F-DPCH is reduced to one frame before the UE's offset is added, or"
          + " after"),
  FDD_RELEASE(
      Domain.whole(3, 11), "11", "The 3GPP release whose FDD channels the UE has; 3 is Release 99"),
  FDD_CHANGES(
      FddChoices.Changes.ACCEPTED, "What becomes of an FDD parameter that is set in mid-call"),
  NOISE(Domain.chips("0", "100"), "0", "The most by which a reading is off"),
  SEED(
      Domain.whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
      "1",
      "The seed of the noise and of every random choice"),
  CAPABILITIES(
      Domain.subset(List.of("SS", "8PSK", "SF1", "USTS", "FDD", "SUM", "HOLD")),
      "SS 8PSK SF1 USTS FDD SUM HOLD",
      "What the UE declares and accepts"),
  LINE(Domain.whole(80, 65_536), "512", "The longest command line"),
  TICKS(Domain.whole(1024, 10_000_000), "1000000", "The most ticks in one test"),
  FIRMWARE(
      Domain.matching("1 to 32 printable ASCII characters", "[ -~]{1,32}"),
      "1",
      "The reply to AT+CGMR, before the name of any fault"),
  SERIAL_NUMBER(
      Domain.matching("1 to 64 printable ASCII characters", "[ -~]{1,64}"),
      "000000000000000",
      "The reply to AT+CGSN");

  public final Domain domain;
  public final String defaultValue;
  public final String description;

  /** A choice among the constants of the default's enum. */
  Key(Enum<?> defaultValue, String description) {
    this(
        Domain.choice(defaultValue.getDeclaringClass()),
        Domain.spelling(defaultValue),
        description);
  }

  Key(Domain domain, String defaultValue, String description) {
    this.domain = domain;
    this.defaultValue = defaultValue;
    this.description = description;
  }
}
