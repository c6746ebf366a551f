/** Random SS tests, and the shrinking of one that fails. */
@NullMarked
package io.ulsync.analysis.explore;

import org.jspecify.annotations.NullMarked;
