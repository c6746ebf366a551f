/** What each procedure adds to evaluating. */
@NullMarked
package io.ulsync.oracle.evaluation.inference;

import org.jspecify.annotations.NullMarked;
