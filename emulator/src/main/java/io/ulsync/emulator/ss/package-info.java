/** The conformant SS UE. {@code SsUe} holds its state, and {@code SsBehaviour} its decisions. */
@NullMarked
package io.ulsync.emulator.ss;

import org.jspecify.annotations.NullMarked;
