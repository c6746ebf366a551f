package io.ulsync.drivers;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.evidence.Facts;

/** A device that knows more about its readings than that they are the UE's own exact figures. */
public interface Measuring {
  /** The facts of the readings of the latest test, which had this plan. */
  Facts facts(Plan plan);
}
