/**
 * Reads a call that ulsync did not drive from a reception: its extent, its channels and its words.
 */
@NullMarked
package io.ulsync.radio.tdscdma.call;

import org.jspecify.annotations.NullMarked;
