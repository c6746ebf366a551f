package io.ulsync.steps.air;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.text.Prose;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.radio.tdscdma.call.CallGuess;
import io.ulsync.radio.tdscdma.call.OtherCallException;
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
    String name = Prose.printable(capture.name());
    StringBuilder text = new StringBuilder("# Drafted from the recording \"" + name + "\".\n");
    text.append(
        """
        # Check each GUESS against the call box's settings. k and M are taken from what the UE did,
        # so a UE that has them wrong can pass until they are corrected.
        # Then remove the tag %s, which makes the reports warn of this.
        """
            .formatted(TestCase.GUESSED_TAG));
    if (!guess.fits()) {
      text.append("# The UE keeps to the rules under none of the guesses that were tried.\n");
    }
    List<Integer> uplink = config.uplinkSlots();
    text.append(
        """
        Feature: A recorded call

          @%s %s
          Scenario: The call in the recording
            # GUESS: the slots whose bursts do not keep the downlink's time, as one CCTrCH.
            Given a call on uplink %s %s
            # GUESS: SF, codes and modulation are those of the user data, and may include other UEs'.
            # GUESS: a channel carries SS if its words after the midamble keep to the commands. Those
            # codes come first. One that only ever has 'do nothing' cannot be told from padding.
        """
            .formatted(
                ID,
                TestCase.GUESSED_TAG,
                Prose.plural(uplink.size(), "slot"),
                Prose.slots(uplink)));
    if (!guess.plain()) {
      text.append("    # GUESS: the words alone suggest other SS symbols.")
          .append(" These are the ones that the UE follows.\n");
    }
    text.append("    And the downlink:\n").append(row(HEADINGS));
    config.downlink().forEach(slot -> text.append(row(cells(slot))));
    text.append(stepGuesses(guess));
    text.append("    And k is " + config.k() + " and M is " + config.m() + "\n");
    text.append("    When the network sends what was recorded\n");
    return text + "    Then the uplink timing follows the specification\n";
  }

  private static String stepGuesses(CallGuess guess) {
    if (guess.steps() == 0) {
      return "    # GUESS: no step of the UE stands out from the noise, so k and M are"
          + " placeholders.\n";
    }
    String size = String.format(Locale.ROOT, "%.3f", guess.stepSize());
    return """
        # GUESS: k from the median of %s steps, which is %s chip.%s
        # GUESS: M from the sub-frames between those steps.%s
    """
        .formatted(guess.steps(), size, others("k", guess.otherK()), others("M", guess.otherM()));
  }

  private static String others(String name, List<Integer> values) {
    String choices = values.stream().map(String::valueOf).collect(Collectors.joining(" or "));
    return values.isEmpty() ? "" : " " + name + " may also be " + choices + ".";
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
            i -> String.format(Locale.ROOT, "%-" + HEADINGS.get(i).length() + "s", cells.get(i)))
        .collect(Collectors.joining(" | ", "      | ", " |\n"));
  }
}
