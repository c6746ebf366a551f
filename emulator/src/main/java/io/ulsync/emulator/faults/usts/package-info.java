/** The faults of USTS. */
@NullMarked
package io.ulsync.emulator.faults.usts;

import org.jspecify.annotations.NullMarked;
