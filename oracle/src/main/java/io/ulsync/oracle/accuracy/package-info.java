/**
 * What a measuring instrument knows about its own readings, and how that bears on their verdict.
 */
@NullMarked
package io.ulsync.oracle.accuracy;

import org.jspecify.annotations.NullMarked;
