/** An emulated UE behind the AT test interface: it sees only bytes, and can be given a fault. */
@NullMarked
package io.ulsync.emulator;

import org.jspecify.annotations.NullMarked;
