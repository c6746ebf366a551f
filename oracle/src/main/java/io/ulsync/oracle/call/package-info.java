/** Makes the plan of a call that ulsync did not drive, and finds what was not seen of it. */
@NullMarked
package io.ulsync.oracle.call;

import org.jspecify.annotations.NullMarked;
