/** The history of many runs: whether a device's firmware is getting better, as one page. */
@NullMarked
package io.ulsync.reports.history;

import org.jspecify.annotations.NullMarked;
