/**
 * Follows a cell through a recording, and times each burst against the downlink. It needs no plan.
 */
@NullMarked
package io.ulsync.radio.tdscdma.receiver;

import org.jspecify.annotations.NullMarked;
