/** summary.html, the page for a test manager. */
@NullMarked
package io.ulsync.reports.summary;

import org.jspecify.annotations.NullMarked;
