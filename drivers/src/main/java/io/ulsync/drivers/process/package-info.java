/** Programs that the user has named, and what must happen before this process ends. */
@NullMarked
package io.ulsync.drivers.process;

import org.jspecify.annotations.NullMarked;
