/** A lab's own step and driver. */
@NullMarked
package com.example.lab;

import org.jspecify.annotations.NullMarked;
