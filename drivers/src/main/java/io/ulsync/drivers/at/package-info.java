/** Lines over a link, and V.250 commands over lines. */
@NullMarked
package io.ulsync.drivers.at;

import org.jspecify.annotations.NullMarked;
