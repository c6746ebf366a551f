/** Reads a CSV file of timings as the trace of a plan. */
@NullMarked
package io.ulsync.drivers.csv;

import org.jspecify.annotations.NullMarked;
