/** Turns a plan and a UE's timing into the chips of a cell and of a UE. */
@NullMarked
package io.ulsync.radio.tdscdma.transmitter;

import org.jspecify.annotations.NullMarked;
