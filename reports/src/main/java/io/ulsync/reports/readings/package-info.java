/** Writes the readings of a scenario as CSV, and streams them back. */
@NullMarked
package io.ulsync.reports.readings;

import org.jspecify.annotations.NullMarked;
