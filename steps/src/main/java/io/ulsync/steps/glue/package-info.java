/**
 * The catalogue of the steps, and the steps that several procedures share. The step classes here
 * and below are public only because Cucumber needs it; the phrases are the contract.
 */
@NullMarked
package io.ulsync.steps.glue;

import org.jspecify.annotations.NullMarked;
