/**
 * Step definitions and parameter types. Public only because Cucumber needs it; the phrases are the
 * contract.
 */
@NullMarked
package io.ulsync.steps.glue;

import org.jspecify.annotations.NullMarked;
