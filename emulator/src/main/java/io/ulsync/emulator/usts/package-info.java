/** The conformant USTS UE. */
@NullMarked
package io.ulsync.emulator.usts;

import org.jspecify.annotations.NullMarked;
