/** The faults of SS, by theme. */
@NullMarked
package io.ulsync.emulator.faults.ss;

import org.jspecify.annotations.NullMarked;
