/**
 * The Uplink Synchronous Transmission Scheme, an optional FDD technique (text proposal, clause 9).
 */
@NullMarked
package io.ulsync.oracle.usts;

import org.jspecify.annotations.NullMarked;
