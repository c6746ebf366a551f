/** Writes a plan as CSV files, for a generator or a simulator. */
@NullMarked
package io.ulsync.drivers.export;

import org.jspecify.annotations.NullMarked;
