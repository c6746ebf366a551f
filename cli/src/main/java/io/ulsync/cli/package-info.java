/** The commands of {@code ulsync}. */
@NullMarked
package io.ulsync.cli;

import org.jspecify.annotations.NullMarked;
