/**
 * Follows a cell through a recording, and times each burst against the downlink. It needs no plan.
 */
@NullMarked
package io.ulsync.radio.receiver;

import org.jspecify.annotations.NullMarked;
