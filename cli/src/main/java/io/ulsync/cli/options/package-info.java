/** The groups of flags that several commands share. */
@NullMarked
package io.ulsync.cli.options;

import org.jspecify.annotations.NullMarked;
