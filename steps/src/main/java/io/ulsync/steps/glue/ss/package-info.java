/** The steps of SS. */
@NullMarked
package io.ulsync.steps.glue.ss;

import org.jspecify.annotations.NullMarked;
