/**
 * Step definitions, parameter types and hooks. Public only because Cucumber needs it; the phrases
 * are the contract.
 */
@NullMarked
package io.ulsync.steps.glue;

import org.jspecify.annotations.NullMarked;
