/** The steps of FDD channel timing. */
@NullMarked
package io.ulsync.steps.glue.fdd;

import org.jspecify.annotations.NullMarked;
