/**
 * What a source gives: a plan, its readings, and facts about how they were taken. It judges
 * nothing.
 */
@NullMarked
package io.ulsync.oracle.evidence;

import org.jspecify.annotations.NullMarked;
