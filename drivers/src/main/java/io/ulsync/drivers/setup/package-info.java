/** A plan as a series of set-up operations, in no dialect yet. */
@NullMarked
package io.ulsync.drivers.setup;

import org.jspecify.annotations.NullMarked;
