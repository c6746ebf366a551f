/** Decodes text files as people save them, and names the line of what is wrong in one. */
@NullMarked
package io.ulsync.drivers.text;

import org.jspecify.annotations.NullMarked;
