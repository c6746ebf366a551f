/** Files that survive a kill or a power cut, and errors that name the file and a remedy. */
@NullMarked
package io.ulsync.reports.disk;

import org.jspecify.annotations.NullMarked;
