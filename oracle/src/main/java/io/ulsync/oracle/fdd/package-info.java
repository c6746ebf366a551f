/** Timing between the physical channels of FDD (TS 25.211 clause 7). */
@NullMarked
package io.ulsync.oracle.fdd;

import org.jspecify.annotations.NullMarked;
