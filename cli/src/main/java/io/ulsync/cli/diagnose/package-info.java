/** Names the fault or the declaration that explains a failed run. */
@NullMarked
package io.ulsync.cli.diagnose;

import org.jspecify.annotations.NullMarked;
