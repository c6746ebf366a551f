/** Examines a bench before it is trusted with a run. */
@NullMarked
package io.ulsync.analysis.doctor;

import org.jspecify.annotations.NullMarked;
