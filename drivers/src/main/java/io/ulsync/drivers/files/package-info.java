/** Files as people save them: text, TOML, exported plans and imported traces. */
@NullMarked
package io.ulsync.drivers.files;

import org.jspecify.annotations.NullMarked;
