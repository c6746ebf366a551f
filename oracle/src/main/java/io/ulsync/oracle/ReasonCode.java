package io.ulsync.oracle;

import static io.ulsync.oracle.Verdict.ERROR;
import static io.ulsync.oracle.Verdict.FAIL;
import static io.ulsync.oracle.Verdict.INCONCLUSIVE;
import static io.ulsync.oracle.Verdict.NOT_APPLICABLE;
import static io.ulsync.oracle.Verdict.PASS;

/**
 * Why a scenario has its verdict, with the sentence that says so. The names are stored and are in
 * results.json, so one may be added but never changed.
 */
public enum ReasonCode {

  // The rules were applied.
  CONFORMS(PASS, "%s the rules."),
  VIOLATION(FAIL, "%s"),
  READINGS_MISSING(
      INCONCLUSIVE,
      "%s %s. Check that the UE transmits and that the measurement covers the whole test."),
  NOTHING_TESTED(
      INCONCLUSIVE,
      "Every move was permitted throughout, so nothing was tested. Send commands that agree for a"
          + " whole period."),
  TOO_COARSE_FOR_STEP(
      INCONCLUSIVE,
      "An uncertainty of %s chip is too coarse for the smallest step under test, %s chip. Measure"
          + " to better than a quarter of the step."),
  TOO_COARSE_FOR_TOLERANCE(
      INCONCLUSIVE,
      "An uncertainty of %s chip is too coarse for a tolerance of %s chips. Measure to half the"
          + " tolerance or better."),
  CLOCK_ERROR_TOO_LARGE(
      INCONCLUSIVE,
      "A clock error of %s ppm moves a reading by %s chip in a sub-frame, which is too much for the"
          + " smallest step under test. Lock the instrument to the cell's reference."),
  END_BLOCKED_STEPS(
      INCONCLUSIVE,
      "The UE is at an end of its advance, and made no step at all. Command it the other way"
          + " first."),
  END_BLOCKED_CLAIM(
      INCONCLUSIVE,
      "%s. An end of the UE's advance got in the way. Make room first, as in \"the network makes"
          + " room for 8 steps down\"."),
  END_BLOCKED_LOOP(
      INCONCLUSIVE,
      "An end of the UE's advance kept it from following the path. Let the path lead the other way"
          + " too."),
  LOOP_TOO_SHORT(
      INCONCLUSIVE,
      "The loop ends before every conformant UE must have converged. Run it for longer, or start"
          + " nearer."),
  WAITS_TOO_SHORT(
      INCONCLUSIVE,
      "The scenario does not suit this UE's timing: %s. A live run adds the frames that the UE"
          + " needs. For a file, add them to the scenario."),
  CLAIM_TOO_STRICT(
      ERROR, "%s. The rules permit what the UE did, so correct the scenario's number of steps."),
  NO_COMMAND_READ(INCONCLUSIVE, "No command could be read, so nothing was tested."),
  ONLY_DO_NOTHING(
      INCONCLUSIVE, "The network sent only 'do nothing', so no step was tested. " + Advice.PROVOKE),
  NO_COMPULSORY_STEP(
      INCONCLUSIVE,
      "The UE made no step, and none was compulsory: the commands never agreed for a whole period. "
          + Advice.PROVOKE),

  // The readings break a rule, but the UE need not be the cause.
  STORED_DOUBT(INCONCLUSIVE, "%s"),
  SCRAMBLING_REVERSED(
      INCONCLUSIVE,
      "The words are on the scenario's codes only if the scrambling code turns the other way from"
          + " SYNC-DL, so the bench may have used code k + 8 for code k. Check the generator's"
          + " codes."),
  COMMANDS_TOO_FAINT(
      INCONCLUSIVE,
      "The downlink is too noisy to prove the commands before each violation. Raise its level."),
  CLOCK_UNCONFIRMED(
      INCONCLUSIVE,
      "Samples may have been lost just before the violation, where the downlink ends or jumps."
          + " Record for longer after the test."),
  BURSTS_MISSING(
      INCONCLUSIVE,
      "Bursts are missing and there is no downlink, so the slots and ticks may be miscounted."
          + " Record the downlink too."),
  EARLIER_COMMANDS(
      INCONCLUSIVE,
      "The call was up before the test, and its earlier commands may have caused the violation."
          + " Begin the call with the test."),
  PHASE_AMBIGUOUS(
      INCONCLUSIVE,
      "The words seen cannot confirm the multiplier of %s, which is only recalled, and the UE %s"
          + " pass with it turned. "
          + Advice.PHASE),
  CLOCK_TOO_NOISY(
      INCONCLUSIVE,
      "The downlink is too noisy to rule out a few lost samples, which could explain the violation."
          + " Raise its level."),
  REFLECTION(
      INCONCLUSIVE,
      "The violation is at an end of the advance, and within what a reflection in the cable can"
          + " shift its origin by. Check the cable's match."),
  CODE_TURNED(
      INCONCLUSIVE,
      "A code is turned, and the UE follows the words as they were received. Either the bench sent"
          + " other commands, or the recalled multiplier is wrong. Use a scenario with up, down and"
          + " do nothing on that code."),
  CLOCK_DRIFT(
      INCONCLUSIVE,
      "Every burst drifts by %.1f ppm, which is more than --clock-error allows, and is otherwise"
          + " right. With no downlink that may be a wrong sample rate. Check the rate and the"
          + " recorder's reference."),
  SAMPLES_LOST(
      INCONCLUSIVE,
      "A loss of a few samples at tick %s would look the same, and there is no downlink to rule it"
          + " out. Record the downlink too."),
  SUB_FRAMES_LOST(
      INCONCLUSIVE,
      "A loss of whole sub-frames before tick %s would look the same, and would not show in the"
          + " downlink. The call fits on each side of it. Record again, and for longer."),
  SET_UP_UNPROVEN(
      INCONCLUSIVE,
      "The link has neither checksums nor echo, and no downlink is recorded, so nothing proves what"
          + " was sent."),
  TIMING_UNDECLARED(
      INCONCLUSIVE,
      "The UE's timing was not measured, and the readings fit a UE that has %s. Declare the maker's"
          + " values, or run the scenario live."),
  FRAMES_ADDED(
      INCONCLUSIVE,
      "The readings fit this scenario with the frames that a live run adds for a slow UE. Judge the"
          + " trace of such a run with `ulsync rejudge`."),
  LATENCY_UNMEASURED(
      ERROR,
      "The latency could not be measured. The readings fit a latency of %s, and not the default."
          + " Start a new run, or declare the latency."),

  // The recording does not show the test.
  NO_CELL(INCONCLUSIVE, "No cell is found in the recording. %s"),
  NO_UPLINK(
      INCONCLUSIVE,
      "No uplink burst can be followed in the recording. Look for noise, and check the sample"
          + " rate."),
  CLOCK_ERROR_UNDECLARED(
      ERROR,
      "The recording has no downlink, or one too weak to find, so an error of the recorder's clock"
          + " would look like a move of the UE. Record the downlink too, or declare clock-error (0"
          + " for a locked reference), as with --clock-error PPM."),
  DOWNLINK_TOO_WEAK(
      INCONCLUSIVE,
      "The downlink is too weak to find the test by: its Ec/N0 is %.0f dB in TS%s. Lower the noise,"
          + " or raise its level."),
  WRONG_SAMPLE_RATE(
      INCONCLUSIVE,
      "The test cannot be followed, and the stated sample rate is %.0f ppm off. Correct it with"
          + " --rate."),
  RECORDING_BROKEN(
      INCONCLUSIVE,
      "At %.3f s %s, so the test is not there in one piece. Record again: at a lower rate, or to a"
          + " faster disk."),
  RECORDING_CUT_SHORT(
      INCONCLUSIVE,
      "The test is cut short: %s. Record from before the test until after it, and check that no"
          + " samples are lost."),
  TEST_NOT_FOUND(
      INCONCLUSIVE,
      "The recording does not hold the test's %s sub-frames in a row. Record from before the test"
          + " until after it, and check any --first-tick."),
  BURSTS_TOO_FEW(
      INCONCLUSIVE,
      "The UE's bursts do not fill the test's %s sub-frames from sub-frame %s on. Check"
          + " --first-tick, and that the file is whole."),
  START_UNKNOWN(
      INCONCLUSIVE,
      "The recording has no downlink, and does not begin with a sub-frame of silence, so tick 0 is"
          + " unknown. Give its sub-frame with --first-tick, or start the recorder before the"
          + " test."),
  START_AFTER_EARLIER_CALL(
      INCONCLUSIVE,
      "The scenario has an earlier call, and with no downlink that cannot be told from the test."
          + " Give the test's first sub-frame with --first-tick."),
  START_AMBIGUOUS(
      INCONCLUSIVE,
      "The downlink fits the scenario with sub-frame %s as tick 0, and also with sub-frame %s. Say"
          + " which with --first-tick, or record one test at a time, with less noise on the"
          + " downlink."),
  WORD_UNREADABLE(
      INCONCLUSIVE,
      "%s cannot be read, so it is not known what was sent. Look for noise or interference."),
  WORD_CLIPPED(
      INCONCLUSIVE,
      "%s cannot be read, so it is not known what was sent. The recording is clipped: lower the"
          + " recorder's gain."),
  WRONG_SFN(
      ERROR,
      "The bench did not begin the test at SFN' %s, so the UE is not judged. By the phase of"
          + " SYNC-DL, SFN' mod 4 is %s at tick 0. Start the generator's frame number as the export"
          + " says, and check that no samples are lost."),
  WRONG_WORDS(
      ERROR,
      "The bench did not send the scenario's symbols, so the UE is not judged. %s, where the plan"
          + " has %s. Check that the generator plays this scenario's export, and that the recorder"
          + " loses no whole sub-frames of samples."),

  // The recording does not show the call that the scenario describes.
  NO_DOWNLINK(
      ERROR,
      "The recording has no downlink, or one too weak to find, so the call's commands cannot be"
          + " read. Record both directions, or save the timings with `ulsync measure --csv` and"
          + " judge them with the call box's log as --symbols."),
  NO_CALL(
      ERROR,
      "The recording has uplink bursts in %s, but the scenario's uplink is %s. Check that"
          + " the call is up, and that the recorder gets the UE's signal."),
  OTHER_SLOTS(
      ERROR,
      "The recording has uplink bursts in %s, but the scenario's uplink is %s. " + Advice.DRAFT),
  CHANNEL_MISSING(
      ERROR,
      "The scenario has %s, which the recording lacks. Its downlink has %s. " + Advice.DRAFT),
  CHANNEL_UNLISTED(
      ERROR,
      "There are SS commands on %s, which the scenario lacks. If that is another UE's, list it with"
          + " no SS symbols. Its downlink has %s. "
          + Advice.DRAFT),
  SS_LIKE_DATA(
      ERROR,
      "The scenario has SS symbols on %s, but the words there are like user data: many are"
          + " reserved. Its downlink has %s. "
          + Advice.DRAFT),
  MORE_SS_SYMBOLS(
      ERROR,
      "The UE fails with the scenario's SS symbols, but not with the %s that the recording may"
          + " have, on %s. List every channel in the scenario, with its SS symbols or with none."
          + " Its downlink has %s. "
          + Advice.DRAFT),
  CHANNELS_UNCLEAR(INCONCLUSIVE, "The recording %s, so the call's channels may be mistaken. %s"),
  CALL_IN_PIECES(
      INCONCLUSIVE,
      "Only %s of the call's %s sub-frames can be judged%s. Record for longer, with less noise, and"
          + " so that no samples are lost."),
  SYMBOLS_UNREAD(
      INCONCLUSIVE,
      "%s%% of the SS symbols cannot be read with confidence, so too little is known of what the UE"
          + " was told. Raise the downlink's level or lower the noise, and check that the"
          + " scenario's channels are all sent throughout."),
  PHASE_UNSETTLED(
      INCONCLUSIVE,
      "%s has reserved words under the recalled multiplier, and too few different words to show the"
          + " true one. "
          + Advice.PHASE),

  // The bench, the scenario or the harness kept the test from being made.
  NOT_SUPPORTED(NOT_APPLICABLE, "%s"),
  CHANGE_REFUSED(NOT_APPLICABLE, "The device does not make this change in mid-call. %s"),
  CHANNEL_LACKING(NOT_APPLICABLE, "The UE lacks what this scenario tests: %s."),
  REFUSAL_NOT_ALLOWED(
      ERROR,
      "%s. Only an optional channel may be refused, and then in every configuration. Check the"
          + " device's test interface."),
  NOT_ON_THE_AIR(NOT_APPLICABLE, "Only SS can be measured from the air."),
  LOOP_NOT_RECORDED(
      NOT_APPLICABLE,
      "A closed loop runs in rounds with the clock held between them, and the recorded downlink"
          + " does not show it in one piece. Run it on a bench that has no recorder."),
  LINK_FAULT(ERROR, "%s"),
  FAIL_NOT_REPEATED(
      ERROR,
      "An attempt failed, and a later one did not fail in the same way. The link or the UE may be"
          + " the cause. Check the link, and look at each attempt."),
  RECORDING_UNUSABLE(ERROR, "The bench's recording cannot be used. %s"),
  RECORDER_ENDED_EARLY(
      ERROR, "The recorder ended before the test did. Raise margin in [recorder]. %s"),
  NEEDS_RECORDING(
      ERROR,
      "%1$s takes its commands from a recording or a log. Give that to `ulsync judge %1$s FILE"
          + " FEATURES`, or run it on a bench that has a [recorder]."),
  JUDGES_NOTHING(
      ERROR, "The scenario judges nothing. It needs something sent to the UE, and a Then step."),
  NOT_RUN(ERROR, "not run"),
  HARNESS_FAULT(
      ERROR,
      "The harness could not judge the readings (%s). This says nothing about the UE. The trace is"
          + " stored: send it with a bug report."),

  /** For a result that was stored without a code, or made without one. It may have any verdict. */
  UNSPECIFIED(ERROR, "%s");

  private static final class Advice {
    static final String PROVOKE =
        "Provoke steps: change the path delay with a fading simulator or a longer cable, shift the"
            + " call box's timing target, or have it send a fixed pattern of SS commands.";
    static final String PHASE =
        "Record a call with up, down and 'do nothing' on that code, and no reserved word.";
    static final String DRAFT =
        "`ulsync measure RECORDING --feature FILE` drafts the scenario of the recorded call.";
  }

  final Verdict verdict;
  final String sentence;

  ReasonCode(Verdict verdict, String sentence) {
    this.verdict = verdict;
    this.sentence = sentence;
  }
}
