/** Estimates the channel and the time of arrival from a midamble or from SYNC-DL. */
@NullMarked
package io.ulsync.radio.tdscdma.estimation;

import org.jspecify.annotations.NullMarked;
