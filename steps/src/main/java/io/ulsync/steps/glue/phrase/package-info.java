/**
 * What the steps of every procedure build on: the notes on a phrase, tables and common parameters.
 */
@NullMarked
package io.ulsync.steps.glue.phrase;

import org.jspecify.annotations.NullMarked;
