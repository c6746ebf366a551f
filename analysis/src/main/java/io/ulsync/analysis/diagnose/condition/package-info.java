/** Rule learning: finds the simplest condition that separates failing checks from passing ones. */
@NullMarked
package io.ulsync.analysis.diagnose.condition;

import org.jspecify.annotations.NullMarked;
