/** Replays the emulator's faults, to find one that makes exactly a device's moves. */
@NullMarked
package io.ulsync.analysis.diagnose.catalogue;

import org.jspecify.annotations.NullMarked;
