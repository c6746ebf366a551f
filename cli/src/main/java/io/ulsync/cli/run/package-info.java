/** Carries a run from its first scenario to its printed verdict. */
@NullMarked
package io.ulsync.cli.run;

import org.jspecify.annotations.NullMarked;
