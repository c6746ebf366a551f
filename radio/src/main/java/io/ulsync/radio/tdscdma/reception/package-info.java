/** What was received, as values: sub-frames, their bursts and words, and a summary of them all. */
@NullMarked
package io.ulsync.radio.tdscdma.reception;

import org.jspecify.annotations.NullMarked;
