/** What changed from one run to another. */
@NullMarked
package io.ulsync.reports.compare;

import org.jspecify.annotations.NullMarked;
