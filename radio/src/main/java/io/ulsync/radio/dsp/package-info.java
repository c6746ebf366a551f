/**
 * Signal processing that any air interface can use. Its chip rate and frame length are parameters.
 */
@NullMarked
package io.ulsync.radio.dsp;

import org.jspecify.annotations.NullMarked;
