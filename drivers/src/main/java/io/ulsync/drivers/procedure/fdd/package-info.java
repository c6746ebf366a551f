/** How an FDD test is loaded, read and exported. */
@NullMarked
package io.ulsync.drivers.procedure.fdd;

import org.jspecify.annotations.NullMarked;
