package io.ulsync.reports.store;

import org.jspecify.annotations.Nullable;

/**
 * One try at a scenario. A link fault leads to another, and all are kept.
 *
 * @param problem what ended it; null if it ran through
 */
public record Attempt(@Nullable String problem, String transcript) {}
