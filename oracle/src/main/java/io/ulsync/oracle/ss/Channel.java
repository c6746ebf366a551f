package io.ulsync.oracle.ss;

/** A downlink physical channel. */
public record Channel(int ts, int code) {}
