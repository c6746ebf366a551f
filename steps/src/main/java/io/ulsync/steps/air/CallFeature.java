package io.ulsync.steps.air;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.tdscdma.call.CallGuess;
import io.ulsync.radio.tdscdma.call.OtherCallException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Drafts the scenario of a recorded call. */
public final class CallFeature {
  public static final String ID = "CALL-01";

  private static final List<String> HEADINGS =
      List.of("slot", "SF", "codes", "modulation", "SS symbols", "additional channels");

  private CallFeature() {}

  /**
   * The text of a feature file, for a recording in which a cell was found.
   *
   * @throws RecordingException if it holds no call with both directions
   */
  public static String draft(Capture capture) {
    CallGuess guess;
    try {
      guess = CallGuess.of(capture.reception());
    } catch (OtherCallException | InvalidPlanException e) {
      throw new RecordingException(
          capture.recording().path(), "no scenario is drafted. " + e.getMessage());
    }
    SsConfig config = guess.config();
    List<String> lines = new ArrayList<>();
    lines.add("# Drafted from the recording \"" + Prose.printable(capture.name()) + "\".");
    lines.add(
        "# Check each GUESS against the call box's settings. k and M are taken from what the UE"
            + " did,");
    lines.add("# so a UE that has them wrong can pass until they are corrected.");
    lines.add(
        "# Then remove the tag "
            + TestCase.GUESSED_TAG
            + ", which makes the reports warn of this.");
    if (!guess.fits()) {
      lines.add("# The UE keeps to the rules under none of the guesses that were tried.");
    }
    lines.addAll(
        List.of(
            "Feature: A recorded call",
            "",
            "  @" + ID + " " + TestCase.GUESSED_TAG,
            "  Scenario: The call in the recording"));
    lines.add(
        "    # GUESS: the slots whose bursts do not keep the downlink's time, as one CCTrCH.");
    lines.add(
        "    Given a call on uplink "
            + Prose.plural(config.uplinkSlots().size(), "slot")
            + " "
            + config.uplinkSlots().stream().map(ts -> "TS" + ts).collect(Collectors.joining(", ")));
    lines.add(
        "    # GUESS: SF, codes and modulation are those of the user data, and may include other"
            + " UEs'.");
    lines.add(
        "    # GUESS: a channel carries SS if its words after the midamble keep to the commands."
            + " Those");
    lines.add(
        "    # codes come first. One that only ever has 'do nothing' cannot be told from padding.");
    if (!guess.plain()) {
      lines.add(
          "    # GUESS: the words alone suggest other SS symbols. These are the ones that the UE"
              + " follows.");
    }
    lines.add("    And the downlink:");
    lines.add(row(HEADINGS));
    config.downlink().forEach(slot -> lines.add(row(cells(slot))));
    lines.addAll(stepGuesses(guess));
    lines.add("    And k is " + config.k() + " and M is " + config.m());
    lines.add("    When the network sends what was recorded");
    lines.add("    Then the uplink timing follows the specification");
    return String.join("\n", lines) + "\n";
  }

  private static List<String> stepGuesses(CallGuess guess) {
    if (guess.steps() == 0) {
      return List.of(
          "    # GUESS: no step of the UE stands out from the noise, so k and M are placeholders.");
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "    # GUESS: k from the median of %d steps, which is %.3f chip.%s",
            guess.steps(),
            guess.stepSize(),
            others("k", guess.otherK())),
        "    # GUESS: M from the sub-frames between those steps." + others("M", guess.otherM()));
  }

  private static String others(String name, List<Integer> values) {
    return values.isEmpty()
        ? ""
        : " "
            + name
            + " may also be "
            + values.stream().map(String::valueOf).collect(Collectors.joining(" or "))
            + ".";
  }

  private static List<String> cells(DownlinkSlot slot) {
    return List.of(
        "TS" + slot.ts(),
        Integer.toString(slot.sf()),
        slot.codes().stream().map(String::valueOf).collect(Collectors.joining(", ")),
        slot.modulation().toString(),
        switch (slot.ss()) {
          case NONE -> "none";
          case ONE -> "one";
          case ALL -> "16/SF";
        },
        Integer.toString(slot.nss()));
  }

  private static String row(List<String> cells) {
    return IntStream.range(0, cells.size())
        .mapToObj(
            i ->
                cells.get(i)
                    + " ".repeat(Math.max(0, HEADINGS.get(i).length() - cells.get(i).length())))
        .collect(Collectors.joining(" | ", "      | ", " |"));
  }
}
