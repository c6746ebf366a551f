/** The stored run, and every page and file that is built from it. */
@NullMarked
package io.ulsync.reports;

import org.jspecify.annotations.NullMarked;
