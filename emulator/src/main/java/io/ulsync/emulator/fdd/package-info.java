/** The conformant UE's FDD channel timing. */
@NullMarked
package io.ulsync.emulator.fdd;

import org.jspecify.annotations.NullMarked;
