/**
 * Runs the program that records a bench's radio signal, around each test. It is public for ulsync's
 * own packages only.
 */
@NullMarked
package io.ulsync.drivers.recorder;

import org.jspecify.annotations.NullMarked;
