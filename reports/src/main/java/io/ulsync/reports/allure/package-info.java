/** Allure's results, and allure.html. */
@NullMarked
package io.ulsync.reports.allure;

import org.jspecify.annotations.NullMarked;
