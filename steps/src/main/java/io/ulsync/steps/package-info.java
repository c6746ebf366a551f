/** What a step definition builds on, and the JUnit Platform suite. */
@NullMarked
package io.ulsync.steps;

import org.jspecify.annotations.NullMarked;
