/** A run's folder: keeps evidence and results safely, and neither judges nor draws. */
@NullMarked
package io.ulsync.reports.store;

import org.jspecify.annotations.NullMarked;
