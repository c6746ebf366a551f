/** From stored samples to chips, and from a known code to the channel that it came through. */
@NullMarked
package io.ulsync.radio.tdscdma.estimation;

import org.jspecify.annotations.NullMarked;
