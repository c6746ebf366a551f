package io.ulsync.radio.dsp;

/** Chips that are sent, the first of them {@code startChips} chips after its frame begins. */
public record TransmitBurst(double startChips, Iq chips) {}
