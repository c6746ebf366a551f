/** What a conformant UE may choose, and the properties of its test interface. */
@NullMarked
package io.ulsync.emulator.settings;

import org.jspecify.annotations.NullMarked;
