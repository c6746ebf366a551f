/**
 * Finds the USTS timing that nobody has declared: by a probe, or from the readings of a failure.
 */
@NullMarked
package io.ulsync.oracle.evaluation.usts;

import org.jspecify.annotations.NullMarked;
