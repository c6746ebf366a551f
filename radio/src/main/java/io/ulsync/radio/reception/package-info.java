/** What was received, as values: sub-frames, their bursts and words, and a survey of them all. */
@NullMarked
package io.ulsync.radio.reception;

import org.jspecify.annotations.NullMarked;
