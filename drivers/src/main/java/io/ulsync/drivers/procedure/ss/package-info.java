/** How an SS test is loaded, read and exported. */
@NullMarked
package io.ulsync.drivers.procedure.ss;

import org.jspecify.annotations.NullMarked;
