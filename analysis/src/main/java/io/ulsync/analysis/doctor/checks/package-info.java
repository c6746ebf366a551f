/**
 * The checks of the test interface that every mode shares, and the parts that checks are made of.
 */
@NullMarked
package io.ulsync.analysis.doctor.checks;

import org.jspecify.annotations.NullMarked;
