package io.ulsync.reports.store;

/**
 * One try at a scenario. A link fault leads to another, and all are kept.
 *
 * @param problem what ended it; empty if it ran through
 */
public record Attempt(String problem, String transcript) {}
