package io.ulsync.oracle.internal.ss;

import io.ulsync.oracle.Rule;
import java.util.List;

/** The SS rules, numbered as in the manual. */
public final class SsRules {
  private static final String CLAUSE = "TS 25.221 5A.2.2.3";

  public static final Rule ALLOCATION =
      new Rule(
          "SS-1",
          "slot allocation",
          "TS 25.221 5A.1",
          "stated; confirmed in TS 25.331",
          "",
          "transmits in a time slot that it was not given");
  public static final Rule ASSOCIATION =
      new Rule(
          "SS-4",
          "choice, coding and slot association of commands",
          CLAUSE,
          "stated",
          "",
          "does not move a slot as its commands say");
  public static final Rule PERIOD =
      new Rule(
          "SS-7",
          "one update every M sub-frames",
          CLAUSE,
          "stated; the phase is assumed",
          "The updates are where rule SS-8 puts them.",
          "changes its timing when no update is due");
  public static final Rule STEP =
      new Rule(
          "SS-12",
          "step size",
          CLAUSE,
          "stated for k = 1; scaling by k is assumed",
          "The suggested tolerance of 1/9 to 1/7 chip grows in proportion to k.",
          "makes timing steps of the wrong size");

  public static final Rule COMBINING =
      new Rule(
          "SS-11",
          "combining",
          CLAUSE,
          "assumed, or declared",
          "Where the commands of a period differ, the UE may follow any one, and may stay still if"
              + " they pull both ways, unless the declaration combining holds it to one way.",
          "does not combine its commands in the declared way");
  public static final Rule ENDS =
      new Rule(
          "SS-15",
          "range of the advance",
          "TS 25.221 5A.1",
          "assumed",
          "The UE follows its commands from 0 to 96 chips, the guard period, unless the declaration"
              + " advance-range says otherwise. At or beyond an end it may stop, at one level that"
              + " it never passes.",
          "stops at a level of its advance, and later passes it");

  public static final Rule RECONFIGURATION =
      new Rule(
          "SS-13",
          "reconfiguration",
          CLAUSE,
          "stated; the transition is assumed",
          "Commands from before a reconfiguration may be dropped, or carried out with the old k"
              + " or M. A new slot starts at any advance.",
          "does not take up a new configuration on time");

  public static final List<Rule> ALL =
      List.of(
          ALLOCATION,
          new Rule(
              "SS-2",
              "channels that carry SS",
              CLAUSE,
              "stated",
              "",
              "reads commands from the wrong channels"),
          new Rule(
              "SS-3",
              "numbering of symbols and slots",
              CLAUSE,
              "stated",
              "",
              "takes commands or slots in the wrong order"),
          ASSOCIATION,
          new Rule(
              "SS-5",
              "coding",
              CLAUSE + ", tables 8D and 8E",
              "stated; reserved words are assumed",
              "A word that the tables do not list may be taken as any command.",
              "misreads command bits"),
          new Rule(
              "SS-6",
              "direction",
              CLAUSE,
              "assumed",
              "'Up' increases the timing advance.",
              "moves the wrong way"),
          PERIOD,
          new Rule(
              "SS-8",
              "update phase",
              CLAUSE,
              "assumed",
              "Updates fall where SFN' is a multiple of M, unless the declaration update-phase says"
                  + " otherwise.",
              "updates in the wrong sub-frames"),
          new Rule(
              "SS-9",
              "latency",
              CLAUSE,
              "assumed",
              "A command can act once the UE's latency has passed, which is declared or measured.",
              "acts on commands too early or too late"),
          new Rule(
              "SS-10",
              "commands of an update",
              CLAUSE,
              "assumed",
              "An update draws on the last M sub-frames, or on those since the update before it.",
              "acts on old commands"),
          COMBINING,
          STEP,
          RECONFIGURATION,
          new Rule(
              "SS-14",
              "deviation limit",
              CLAUSE,
              "stated; the margin is assumed",
              "A step away from the average may be skipped or cut short from two steps short of the"
                  + " deviation limit on. A step towards it must be made.",
              "skips steps that it must make"),
          ENDS,
          new Rule(
              "SS-16",
              "change of allocation",
              CLAUSE,
              "assumed",
              "A slot keeps its advance when others come or go, unless the declaration"
                  + " new-allocation lets all restart at their average.",
              "moves its slots when the allocation changes"));

  private SsRules() {}
}
