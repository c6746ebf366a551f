/** The driver for the AT test interface, version 1. */
@NullMarked
package io.ulsync.drivers.standard;

import org.jspecify.annotations.NullMarked;
