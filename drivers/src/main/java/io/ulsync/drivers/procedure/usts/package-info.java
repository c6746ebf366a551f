/** How a USTS test is loaded, read and exported. */
@NullMarked
package io.ulsync.drivers.procedure.usts;

import org.jspecify.annotations.NullMarked;
