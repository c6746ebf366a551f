/** The list of procedures, by which the rest of the drivers find what is particular to one. */
@NullMarked
package io.ulsync.drivers.procedure;

import org.jspecify.annotations.NullMarked;
