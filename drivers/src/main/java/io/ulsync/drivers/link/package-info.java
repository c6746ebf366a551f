/** Byte links: serial ports, TCP, programs and in-process. */
@NullMarked
package io.ulsync.drivers.link;

import org.jspecify.annotations.NullMarked;
