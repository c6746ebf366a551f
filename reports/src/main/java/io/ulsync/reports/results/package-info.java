/** The results for programs and spreadsheets: JSON, JUnit XML and CSV. */
@NullMarked
package io.ulsync.reports.results;

import org.jspecify.annotations.NullMarked;
