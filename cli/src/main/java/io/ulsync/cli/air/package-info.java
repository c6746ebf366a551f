/** What the commands do with IQ recordings and waveforms, and how they show it. */
@NullMarked
package io.ulsync.cli.air;

import org.jspecify.annotations.NullMarked;
