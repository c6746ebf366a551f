package io.ulsync.oracle.usts;

import io.ulsync.oracle.Rule;
import java.util.List;

/** The USTS rules, numbered as in the manual. */
final class UstsRules {
  static final Rule INITIAL =
      new Rule(
          "USTS-1",
          "initial synchronisation",
          "USTS 9.2",
          "stated; the tolerance is assumed",
          "A FACH message acts after the UE's own fach-delay, to within fach-tolerance.",
          "does not make the timing correction of a FACH message");
  static final Rule TRACKING =
      new Rule(
          "USTS-2",
          "tracking by the TAB",
          "USTS 9.3",
          "stated; the tolerance is assumed",
          "The UE keeps to its own tab-phase and tab-delay, and a step has the SS step tolerance.",
          "does not make the step that the time alignment bit asks for");
  static final Rule SEPARATION =
      new Rule(
          "USTS-3",
          "timing and power bits are separate",
          "USTS 9.3",
          "stated; the sense of TPC is assumed",
          "A TPC bit of 1 means power up.",
          "does not change its power as the power control bits say");
  static final Rule CODES =
      new Rule(
          "USTS-4",
          "the cell's codes",
          "USTS 9.1",
          "stated",
          "",
          "does not transmit with the codes that it was given");
  static final Rule STILL =
      new Rule(
          "USTS-5",
          "no move without a command",
          "USTS 9.1",
          "stated",
          "",
          "changes its timing when no command is due");
  static final List<Rule> ALL = List.of(INITIAL, TRACKING, SEPARATION, CODES, STILL);

  private UstsRules() {}
}
