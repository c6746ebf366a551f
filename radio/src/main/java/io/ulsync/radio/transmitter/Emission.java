package io.ulsync.radio.transmitter;

import io.ulsync.radio.signal.Iq;

/** Chips that are sent, the first of them {@code start} chips after its sub-frame begins. */
public record Emission(double start, Iq chips) {}
