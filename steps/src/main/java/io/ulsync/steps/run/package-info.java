/** Runs test cases on a bench and records them in a run's folder. */
@NullMarked
package io.ulsync.steps.run;

import org.jspecify.annotations.NullMarked;
