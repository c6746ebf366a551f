/** Measures a suite against the emulator's faults and conformant builds. */
@NullMarked
package io.ulsync.analysis.qualify;

import org.jspecify.annotations.NullMarked;
