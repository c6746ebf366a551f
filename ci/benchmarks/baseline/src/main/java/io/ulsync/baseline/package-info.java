/** The yardstick for a cold start: Cucumber and Allure with no work to do. */
@NullMarked
package io.ulsync.baseline;

import org.jspecify.annotations.NullMarked;
