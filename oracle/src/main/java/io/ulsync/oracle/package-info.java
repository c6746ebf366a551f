/** Plans, traces, declarations and verdicts: the values that every procedure shares. */
@NullMarked
package io.ulsync.oracle;

import org.jspecify.annotations.NullMarked;
