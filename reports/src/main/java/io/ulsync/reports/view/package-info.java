/** A stored run as all its reports see it. */
@NullMarked
package io.ulsync.reports.view;

import org.jspecify.annotations.NullMarked;
