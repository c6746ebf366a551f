/** Finds what nobody has stated: the cell, the carrier, the sub-frame's timing and each burst. */
@NullMarked
package io.ulsync.radio.tdscdma.search;

import org.jspecify.annotations.NullMarked;
