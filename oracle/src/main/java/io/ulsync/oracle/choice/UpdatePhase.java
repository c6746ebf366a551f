package io.ulsync.oracle.choice;

/** Where the count of M sub-frames begins (rule SS-8). */
public enum UpdatePhase {
  /** At SFN' 0. */
  SFN,
  /** At the first tick of each configuration. */
  ACTIVATION,
  /** At the first tick of the call, and again whenever M changes. */
  M_CHANGE,
  /** Wherever the UE likes, and anew after each reconfiguration and wrap of SFN'. */
  ANY
}
