package io.ulsync.emulator.usts;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.StepSize;
import io.ulsync.emulator.settings.TabChoices;
import io.ulsync.emulator.settings.UeTime;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a conformant UE does under USTS (clause 9 of the text proposal), one decision to a method. A
 * fault overrides one of them. An instance serves one test.
 */
public class UstsBehaviour {
  public static final int SFN_PERIOD = 4096;
  public static final int BITS_PER_FRAME = 15;

  private final Choices settings;
  private final TabChoices.TabFrames phase;
  private final boolean repeatsTpc;
  private final List<Integer> tabDelays;
  private final StepSize stepSize;
  private final long fachError;
  private final SplittableRandom random;

  /** Makes the behaviour for one test. */
  public interface Factory extends Function<Choices, UstsBehaviour> {}

  public UstsBehaviour(Choices settings) {
    this.settings = settings;
    phase = settings.choice(Key.TAB_PHASE, TabChoices.TabFrames.class);
    repeatsTpc =
        settings.choice(Key.TAB_SLOT_POWER, TabChoices.TabSlotPower.class)
            == TabChoices.TabSlotPower.REPEATS;
    tabDelays = settings.numbers(Key.TAB_DELAY);
    stepSize = settings.choice(Key.STEP, StepSize.class);
    fachError = settings.chips(Key.FACH_ERROR);
    random = new SplittableRandom(settings.number(Key.SEED));
  }

  /** 9.1: the codes with which the UE transmits. {@code before} is null for a call's first. */
  public UplinkCodes codes(UplinkCodes given, @Nullable UplinkCodes before) {
    return given;
  }

  /** Whether the UE takes in a FACH message in the frame with that SFN. */
  public boolean hearsFach(int sfn) {
    return true;
  }

  /** 9.2: the advance after a FACH message. A UE that was received late has to send earlier. */
  public long afterFach(long advance, int eighths) {
    return advance + eighths * UeTime.EIGHTH + fachError;
  }

  /** Frames from the FACH message to the frame that it moves. */
  public int fachDelay() {
    List<Integer> delays = settings.numbers(Key.FACH_DELAY);
    return delays.get(delays.size() == 1 ? 0 : random.nextInt(delays.size()));
  }

  /** 9.3: one frame of each two has a TAB. */
  public boolean hasTab(TpcFrame frame) {
    return switch (phase) {
      case ODD -> frame.sfn() % 2 == 1;
      case EVEN -> frame.sfn() % 2 == 0;
      case BITS_FIRST -> frame.sinceBits() % 2 == 0;
      case BITS_SECOND -> frame.sinceBits() % 2 == 1;
      case CALL_FIRST -> frame.tick() % 2 == 0;
      case CALL_SECOND -> frame.tick() % 2 == 1;
      case FACH_FIRST -> frame.sinceMessage() % 2 == 0;
      case FACH_SECOND -> frame.sinceMessage() % 2 == 1;
    };
  }

  /** 9.3: the TAB replaces the last TPC bit of its frame. */
  public int tabIndex() {
    return BITS_PER_FRAME - 1;
  }

  /** 9.3: 1 advances and 0 delays. */
  public long tabStep(int bit) {
    return stepSize.step(1, bit == 1 ? 1 : -1, random);
  }

  /** Frames from the TAB to each frame that has a part of its step. */
  public List<Integer> tabDelays() {
    return tabDelays;
  }

  /** The advance in the frame with that SFN. The step is 0 if no TAB is due to move it. */
  public long afterTab(int sfn, long advance, long step) {
    return advance + step;
  }

  /** The step for the bit of one slot. {@code before} is the bit of the slot before. */
  public int powerStep(int bit, int before, int index, boolean tab) {
    if (tab) {
      return repeatsTpc ? 2 * before - 1 : 0;
    }
    return 2 * bit - 1;
  }
}
