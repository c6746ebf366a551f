/** The interface behind which each procedure is explained, diagnosed and examined. */
@NullMarked
package io.ulsync.analysis;

import org.jspecify.annotations.NullMarked;
