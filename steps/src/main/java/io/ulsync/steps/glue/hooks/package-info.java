/**
 * Hands each finished plan on. It lies under the steps' package so that Cucumber finds it, and
 * apart from them so that they know nothing of suites and runs.
 */
@NullMarked
package io.ulsync.steps.glue.hooks;

import org.jspecify.annotations.NullMarked;
