/** Bench files: what is connected how, and what is declared about it. */
@NullMarked
package io.ulsync.drivers.bench;

import org.jspecify.annotations.NullMarked;
