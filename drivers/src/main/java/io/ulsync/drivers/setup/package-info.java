/** What a procedure asks of a bench, in no dialect yet: operations, reads and exported tables. */
@NullMarked
package io.ulsync.drivers.setup;

import org.jspecify.annotations.NullMarked;
