/** Reads TOML tables, with errors that give the line. */
@NullMarked
package io.ulsync.drivers.toml;

import org.jspecify.annotations.NullMarked;
