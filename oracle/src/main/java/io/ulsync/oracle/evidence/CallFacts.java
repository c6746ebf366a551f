package io.ulsync.oracle.evidence;

import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.HeardWords;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read from the downlink of a piece of a call.
 *
 * @param words those of the scenario's SS symbols
 * @param widerWords those of every symbol that may be SS; null if there are no others
 * @param channels every channel that the downlink has
 * @param clockErrorPpm how fast the recorder's clock runs against the downlink
 */
public record CallFacts(
    HeardWords words,
    @Nullable HeardWords widerWords,
    List<CodeChannel> channels,
    double clockErrorPpm) {
  public CallFacts {
    channels = List.copyOf(channels);
  }
}
