/** Measures ulsync against its targets, mostly from outside, as a user runs it. */
@NullMarked
package io.ulsync.benchmarks;

import org.jspecify.annotations.NullMarked;
