/** Builds every result file and page of a stored run. */
@NullMarked
package io.ulsync.reports;

import org.jspecify.annotations.NullMarked;
