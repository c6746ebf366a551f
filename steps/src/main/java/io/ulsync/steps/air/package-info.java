/** Takes a scenario's readings from a radio signal, and says what the signal held. */
@NullMarked
package io.ulsync.steps.air;

import org.jspecify.annotations.NullMarked;
