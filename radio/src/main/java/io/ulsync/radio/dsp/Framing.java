package io.ulsync.radio.dsp;

/**
 * The time base of an air interface.
 *
 * @param frameChips the length of the unit in which it sends: a sub-frame or a radio frame
 */
public record Framing(double chipRateHz, int frameChips) {}
