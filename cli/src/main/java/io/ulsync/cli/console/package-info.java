/** The process as its user meets it: output, interrupts and exit statuses. */
@NullMarked
package io.ulsync.cli.console;

import org.jspecify.annotations.NullMarked;
