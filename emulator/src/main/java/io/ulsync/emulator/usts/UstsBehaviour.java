package io.ulsync.emulator.usts;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.StepSize;
import io.ulsync.emulator.settings.UeTime;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * What a conformant UE does under USTS (clause 9 of the text proposal), one decision to a method. A
 * fault overrides one of them. An instance serves one test.
 */
public class UstsBehaviour {
  public static final int SFN_PERIOD = 4096;
  public static final int BITS_PER_FRAME = 15;

  private final StepSize stepSize;
  private final long fachError;
  private final SplittableRandom random;

  /** Makes the behaviour for one test. */
  public interface Factory extends Function<Choices, UstsBehaviour> {}

  public UstsBehaviour(Choices settings) {
    stepSize = settings.choice(Key.STEP, StepSize.class);
    fachError = settings.chips(Key.FACH_ERROR);
    random = new SplittableRandom(settings.number(Key.SEED));
  }

  /** 9.1: the codes with which the UE transmits. */
  public UplinkCodes codes(UplinkCodes given) {
    return given;
  }

  /** 9.2: the advance after a FACH message. A UE that was received late has to send earlier. */
  public long afterFach(long advance, int eighths) {
    return advance + eighths * UeTime.EIGHTH + fachError;
  }

  /** Frames from the FACH message to the frame that it moves. */
  public int fachDelay() {
    return 1;
  }

  /** 9.3: the TAB replaces the last TPC bit of every second frame. */
  public boolean isTab(int sfn, int tick, int index) {
    return sfn % 2 == 1 && index == BITS_PER_FRAME - 1;
  }

  /** 9.3: 1 advances and 0 delays. */
  public long tabStep(int bit) {
    return stepSize.step(1, bit == 1 ? 1 : -1, random);
  }

  /** Frames from the TAB to the frame that it moves. */
  public int tabDelay() {
    return 1;
  }

  /** The advance in the frame with that SFN. The step is 0 if no TAB is due to move it. */
  public long afterTab(int sfn, long advance, long step) {
    return advance + step;
  }

  public int powerStep(int bit, int index, boolean tab) {
    return tab ? 0 : 2 * bit - 1;
  }
}
