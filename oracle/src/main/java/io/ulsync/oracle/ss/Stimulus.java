package io.ulsync.oracle.ss;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns the words of the SS symbols into what each channel carries, with misleading user data
 * around them.
 */
final class Stimulus {
  private final SsConfig config;
  private final List<Symbol> symbols;
  private final int period;
  private final IntBinaryOperator ssWord;

  /**
   * {@code ssWord} gives the word for a tick's offset and an SSpos, and repeats after {@code
   * period} ticks.
   */
  Stimulus(SsConfig config, int period, IntBinaryOperator ssWord) {
    this.config = config;
    this.period = period;
    this.ssWord = ssWord;
    symbols = config.symbols();
  }

  /** {@code userData} has the words that the scenario gave for channels without SS. */
  List<Transmission> send(int tick, int count, Map<Channel, List<Integer>> userData) {
    List<Transmission> sent = new ArrayList<>();
    for (DownlinkSlot slot : config.downlink()) {
      for (int code : slot.codes()) {
        String digits =
            digits(slot, code, Math.min(period, count), userData.get(new Channel(slot.ts(), code)));
        sent.add(
            new Transmission(
                slot.ts(), code, tick, count, shortest(digits, slot.width(), count <= period)));
      }
    }
    return sent;
  }

  private String digits(DownlinkSlot slot, int code, int ticks, @Nullable List<Integer> given) {
    int first = symbols.indexOf(new Symbol(slot, code, 0));
    int own = slot.ssSymbolsOn(code);
    // User data is most likely to be mistaken for the first SS symbol of its own CCTrCH and slot.
    int rival =
        IntStream.range(0, symbols.size())
            .filter(pos -> symbols.get(pos).slot().equals(slot))
            .findFirst()
            .orElse(0);
    StringBuilder digits = new StringBuilder();
    for (int offset = 0; offset < ticks; offset++) {
      for (int index = 0; index < slot.width(); index++) {
        if (index < own) {
          digits.append(ssWord.applyAsInt(offset, first + index));
        } else if (own == 0 && given != null) {
          digits.append(given.get((offset * slot.width() + index) % given.size()));
        } else {
          boolean up =
              ssWord.applyAsInt(offset, rival)
                  == symbols.get(rival).slot().modulation().word(Command.UP);
          digits.append(slot.modulation().word(up ? Command.DOWN : Command.UP));
        }
      }
    }
    return digits.toString();
  }

  /**
   * The shortest string of whole ticks that gives these digits when repeated. If they are {@code
   * whole}, the last repeat may be cut.
   */
  private static String shortest(String digits, int width, boolean whole) {
    for (int length = width; length < digits.length(); length += width) {
      if ((whole || digits.length() % length == 0)
          && digits.regionMatches(length, digits, 0, digits.length() - length)) {
        return digits.substring(0, length);
      }
    }
    return digits;
  }
}
