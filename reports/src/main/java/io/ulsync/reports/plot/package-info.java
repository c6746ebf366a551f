/** Draws a scenario's readings over what was permitted, as SVG. */
@NullMarked
package io.ulsync.reports.plot;

import org.jspecify.annotations.NullMarked;
