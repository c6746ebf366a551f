/** Turns a plan and a UE's timing into samples, through a simulated cable and recorder. */
@NullMarked
package io.ulsync.radio.tdscdma.transmitter;

import org.jspecify.annotations.NullMarked;
