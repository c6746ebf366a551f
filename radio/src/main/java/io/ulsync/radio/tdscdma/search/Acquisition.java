package io.ulsync.radio.tdscdma.search;

/**
 * A cell that was found, and where to begin to follow it.
 *
 * @param originChips when some sub-frame begins; with the uplink alone, as if it had no advance
 * @param fromChips the time from which the signal should be followed
 * @param code the basic midamble code, which may be that of odd frames only
 * @param rotationReversed whether SYNC-DL turns by (−j)^i
 */
public record Acquisition(
    boolean downlink,
    double originChips,
    double fromChips,
    double cfoHz,
    int code,
    boolean rotationReversed) {}
