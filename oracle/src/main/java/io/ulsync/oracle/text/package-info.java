/** The helpers that every module shares: counts, lists and quotes in messages, and SHA-256. */
@NullMarked
package io.ulsync.oracle.text;

import org.jspecify.annotations.NullMarked;
