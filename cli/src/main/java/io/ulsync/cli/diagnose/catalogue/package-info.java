/** Replays the emulator's faults, to find one that makes exactly a device's moves. */
@NullMarked
package io.ulsync.cli.diagnose.catalogue;

import org.jspecify.annotations.NullMarked;
