/** What evaluating infers for SS, and the other causes that it tries for a failure. */
@NullMarked
package io.ulsync.oracle.evaluation.ss;

import org.jspecify.annotations.NullMarked;
