/** The SS rules that need no plan: their texts, the ends, the limit, realignment and combining. */
@NullMarked
package io.ulsync.oracle.internal.ss;

import org.jspecify.annotations.NullMarked;
