/** Says when a failed run fails, what the UE did instead, and which settings would explain it. */
@NullMarked
package io.ulsync.analysis.diagnose;

import org.jspecify.annotations.NullMarked;
