/** The parts that the judges of all procedures share. Not for use outside the oracle. */
@NullMarked
package io.ulsync.oracle.internal;

import org.jspecify.annotations.NullMarked;
