/** Wording, and the escapes that keep foreign text harmless in HTML, XML and terminals. */
@NullMarked
package io.ulsync.reports.text;

import org.jspecify.annotations.NullMarked;
