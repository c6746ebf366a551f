/** The front end: turns bytes into commands of the test interface, and replies into bytes. */
@NullMarked
package io.ulsync.emulator.at;

import org.jspecify.annotations.NullMarked;
