package io.ulsync.oracle.usts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one frame carried for the UE under test.
 *
 * @param bits empty if the frame has no TPC bits
 * @param tab 1 to advance, -1 to delay, or 0 if the frame has no TAB
 */
record UstsFrame(int tick, int sfn, UstsPlan.@Nullable FachMessage message, String bits, int tab) {

  List<String> commands() {
    return Stream.concat(messageText().stream(), bitsText().stream()).toList();
  }

  Optional<String> messageText() {
    return Optional.ofNullable(message)
        .map(sent -> "FACH message " + sent.eighths() + "/8 chip at SFN " + sfn);
  }

  Optional<String> bitsText() {
    String role = tab == 0 ? "no TAB" : "the last is the TAB";
    return bits.isEmpty()
        ? Optional.empty()
        : Optional.of("TPC bits %s at SFN %s (%s)".formatted(bits, sfn, role));
  }
}
