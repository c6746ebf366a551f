package io.ulsync.oracle;

import org.jspecify.annotations.Nullable;

/**
 * A scenario's literal claim about how far a column moves between two ticks.
 *
 * @param eighths the nominal shift, to which the step tolerance applies
 * @param limit the scenario's own limits, which replace {@code eighths} and may be tighter than the
 *     rules
 */
public record ExpectedShift(int column, int from, int to, long eighths, @Nullable Range limit) {}
