/** Carries the UE's bytes over a socket, a pseudo-terminal or a port, paced if asked. */
@NullMarked
package io.ulsync.emulator.serve;

import org.jspecify.annotations.NullMarked;
