/** The definition of the 1.28 Mcps TDD signal: its sub-frame, codes and symbols. */
@NullMarked
package io.ulsync.radio.tdscdma.signal;

import org.jspecify.annotations.NullMarked;
