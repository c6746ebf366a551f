/** Lays a plan over what was received, and makes its trace with a measured uncertainty. */
@NullMarked
package io.ulsync.radio.tdscdma.trace;

import org.jspecify.annotations.NullMarked;
