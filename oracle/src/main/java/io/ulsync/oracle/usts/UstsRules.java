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
          "stated; the frame and the tolerance are assumed",
          "The FACH message acts from the next frame, to within the declared fach-tolerance.",
          "does not follow the cell's first timing correction");
  static final Rule TRACKING =
      new Rule(
          "USTS-2",
          "tracking by the TAB",
          "USTS 9.3",
          "stated; the parity, the frame and the tolerance are assumed",
          "The TAB is in frames with an odd SFN, acts from the next frame, and has the SS step"
              + " tolerance.",
          "does not follow the time alignment bit");
  static final Rule SEPARATION =
      new Rule(
          "USTS-3",
          "timing and power bits are separate",
          "USTS 9.3",
          "stated; the sense of TPC is assumed",
          "A TPC bit of 1 means power up.",
          "mixes up timing bits and power control bits");
  static final Rule CODES =
      new Rule(
          "USTS-4",
          "the cell's codes",
          "USTS 9.1",
          "stated",
          "",
          "does not transmit with the codes that it was given");
  static final List<Rule> ALL = List.of(INITIAL, TRACKING, SEPARATION, CODES);

  private UstsRules() {}
}
