/**
 * The text of a feature in any Gherkin dialect: makes it plain, and finds the lines that Gherkin
 * would drop in silence. It is public for ulsync's own packages only.
 */
@NullMarked
package io.ulsync.steps.gherkin;

import org.jspecify.annotations.NullMarked;
