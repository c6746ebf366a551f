/** The ways among which a UE's maker may choose, where the text is silent. */
@NullMarked
package io.ulsync.oracle.choice;

import org.jspecify.annotations.NullMarked;
