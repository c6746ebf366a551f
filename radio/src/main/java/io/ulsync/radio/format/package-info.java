/** Reads and writes the files that hold IQ samples. */
@NullMarked
package io.ulsync.radio.format;

import org.jspecify.annotations.NullMarked;
