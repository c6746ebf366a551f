package io.ulsync.radio.tdscdma.search;

/**
 * A cell that was found, and where to begin to follow it.
 *
 * @param origin when some sub-frame begins; with the uplink alone, as if it had no advance
 * @param from the time from which the signal should be followed
 * @param code the basic midamble code, which may be that of odd frames only
 * @param reversed whether SYNC-DL turns by (−j)^i
 */
public record Acquisition(
    boolean downlink, double origin, double from, double hertz, int code, boolean reversed) {}
