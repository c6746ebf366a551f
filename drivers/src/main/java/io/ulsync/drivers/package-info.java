/** Devices, and sessions that run plans on them through whatever a link does. */
@NullMarked
package io.ulsync.drivers;

import org.jspecify.annotations.NullMarked;
