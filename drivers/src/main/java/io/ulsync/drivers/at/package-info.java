/** Lines over a link, V.250 commands and result codes over lines, and a modem's identity. */
@NullMarked
package io.ulsync.drivers.at;

import org.jspecify.annotations.NullMarked;
