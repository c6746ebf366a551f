/** The one way from evidence and declarations to a verdict. */
@NullMarked
package io.ulsync.oracle.evaluation;

import org.jspecify.annotations.NullMarked;
