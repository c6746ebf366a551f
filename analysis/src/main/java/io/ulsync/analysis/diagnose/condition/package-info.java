/**
 * Finds the simplest condition that separates failing checks from passing ones, whatever they
 * check.
 */
@NullMarked
package io.ulsync.analysis.diagnose.condition;

import org.jspecify.annotations.NullMarked;
