/** The faults of FDD channel timing. */
@NullMarked
package io.ulsync.emulator.faults.fdd;

import org.jspecify.annotations.NullMarked;
