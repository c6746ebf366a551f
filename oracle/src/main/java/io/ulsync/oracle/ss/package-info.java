/** Synchronisation Shift in 1.28 Mcps TDD (TS 25.221 5A.2.2.3, with CR 122 to 124). */
@NullMarked
package io.ulsync.oracle.ss;

import org.jspecify.annotations.NullMarked;
