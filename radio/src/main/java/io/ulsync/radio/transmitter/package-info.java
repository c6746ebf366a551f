/** Turns a plan and a UE's timing into samples, through a simulated cable and recorder. */
@NullMarked
package io.ulsync.radio.transmitter;

import org.jspecify.annotations.NullMarked;
