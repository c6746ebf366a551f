/** What every mode of a test is made of: commands, refusals, defects, timelines and the meter. */
@NullMarked
package io.ulsync.emulator.mode;

import org.jspecify.annotations.NullMarked;
