package io.ulsync.oracle.ss;

/**
 * Marks the plan of a call that ulsync did not drive. It may begin in mid-call, so any commands may
 * have come before tick 0.
 *
 * @param startKnown false if the plan's first SFN' is only the one that fits best
 * @param countOffset for a UE that does not count M from SFN' 0: how far its count was at tick 0
 */
public record RecordedCall(boolean startKnown, int countOffset) implements SsPlan.CommandSource {}
