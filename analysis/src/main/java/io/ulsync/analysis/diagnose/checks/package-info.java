/** Turns plans and readings into checks, each with what the UE did and what surrounded it. */
@NullMarked
package io.ulsync.analysis.diagnose.checks;

import org.jspecify.annotations.NullMarked;
