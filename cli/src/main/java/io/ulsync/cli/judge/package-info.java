/** Judges timings that come from a file of text: a scenario's trace, or the log of a call. */
@NullMarked
package io.ulsync.cli.judge;

import org.jspecify.annotations.NullMarked;
