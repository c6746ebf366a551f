/** What the three modes of a test share: parameters, refusals, timelines and the meter. */
@NullMarked
package io.ulsync.emulator.mode;

import org.jspecify.annotations.NullMarked;
