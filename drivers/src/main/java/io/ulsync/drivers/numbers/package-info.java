/** Numbers, units and signs as instruments and logs write them. */
@NullMarked
package io.ulsync.drivers.numbers;

import org.jspecify.annotations.NullMarked;
