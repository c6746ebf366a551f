/**
 * Takes a live run's readings from what the bench's recorder wrote, and keeps the recordings that
 * matter.
 */
@NullMarked
package io.ulsync.steps.live;

import org.jspecify.annotations.NullMarked;
