/** Finds the analysis of a procedure. */
@NullMarked
package io.ulsync.analysis.procedures;

import org.jspecify.annotations.NullMarked;
