/** What a fault is: a conformant behaviour with one decision replaced. */
@NullMarked
package io.ulsync.emulator.faults;

import org.jspecify.annotations.NullMarked;
