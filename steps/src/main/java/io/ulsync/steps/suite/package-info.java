/** Feature files, checked and compiled into test cases without a device. */
@NullMarked
package io.ulsync.steps.suite;

import org.jspecify.annotations.NullMarked;
