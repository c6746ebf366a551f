package io.ulsync.oracle.evidence;

/** Something that is either true of a piece of evidence or not. The names are stored. */
public enum Circumstance {
  /** The UE is ulsync's emulator. */
  EMULATOR,
  /** The scenario's k, M and channels were guessed from the recording that it is judged by. */
  SCENARIO_GUESSED,
  /**
   * A probe measured the latency with readings like these. The UE is held to it, not inferred anew.
   */
  LATENCY_PROBED,
  /**
   * The UE is held to the latency, or to the USTS timing, that is in force. That is so even where
   * the probe ran and fitted no value.
   */
  LATENCY_HELD,
  /** The link or the device kept the probe of the latency from running. */
  LATENCY_PROBE_FAILED,
  /** The link has neither checksums nor echo, so it may have changed a command unseen. */
  SET_UP_UNPROVEN,
  /** The UE was already sending in the sub-frame before tick 0. */
  CALL_WAS_UP,
  /** An allocated slot has no burst that can be timed, in some tick. */
  BURSTS_MISSING,
  /** The scrambling code turns the other way from SYNC-DL. */
  SCRAMBLING_REVERSED,
  /** The four phases of SYNC-DL follow each other without a skip. */
  SYNC_PHASES_CONTINUOUS,
  /** The scenario gives the first SFN', but the recording does not show the call begin. */
  START_NOT_SEEN,
  /** The scenario gives the first SFN', but the phases of SYNC-DL give another SFN' mod 4. */
  START_CONTRADICTED,
  /** Samples reach the recorder's full scale. */
  CLIPPED,
  /** Some slot is so weak that a channel in it could be missed. */
  FAINT,
  /** The recording has lost samples somewhere. */
  BROKEN,
  /** No slot has mostly uplink bursts that can be timed. */
  NO_UPLINK,
  /** The downlink's clock, and not the bursts, made most of the noise of the readings. */
  CLOCK_LIMITED,
  /** Some bursts are far noisier than the rest. */
  UNEVEN_NOISE
}
