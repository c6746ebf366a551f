/** The steps of USTS. */
@NullMarked
package io.ulsync.steps.glue.usts;

import org.jspecify.annotations.NullMarked;
