package io.ulsync.oracle.ss;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.internal.ss.Association;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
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
  /** The most sub-frames in one pattern before it repeats. */
  static final int MAX_PATTERN = 100_000;

  private final SsConfig config;
  private final List<Symbol> symbols;
  private final int period;
  private final IntBinaryOperator ssWord;
  private final Map<Channel, List<Integer>> userData;

  /**
   * {@code ssWord} gives the word for a tick's offset and an SSpos, and repeats after {@code
   * period} ticks. {@code userData} has the words that the scenario gave for channels without SS.
   */
  private Stimulus(
      SsConfig config, int period, IntBinaryOperator ssWord, Map<Channel, List<Integer>> userData) {
    this.config = config;
    this.period = period;
    this.ssWord = ssWord;
    this.userData = userData;
    symbols = config.symbols();
  }

  /**
   * Commands by slot, a row per sub-frame from {@code firstRow} on, for sub-frames that begin at
   * {@code sfn} and do not wrap.
   */
  static Stimulus ofIntent(
      SsConfig config, int sfn, List<Map<Integer, Command>> rows, int firstRow, int count) {
    List<Symbol> symbols = config.symbols();
    Association association = config.association();
    IntBinaryOperator word =
        (offset, pos) -> {
          Map<Integer, Command> row = rows.get((firstRow + offset) % rows.size());
          return symbols
              .get(pos)
              .slot()
              .modulation()
              .word(row.getOrDefault(association.slot(sfn + offset, pos), Command.NOTHING));
        };
    return new Stimulus(
        config, patternLength(List.of(association.period(), rows.size()), count), word, Map.of());
  }

  /** Commands by SSpos, a row per sub-frame. */
  static Stimulus ofSymbols(SsConfig config, List<List<Command>> rows) {
    List<Symbol> symbols = config.symbols();
    IntBinaryOperator word =
        (offset, pos) -> symbols.get(pos).slot().modulation().word(rows.get(offset).get(pos));
    return new Stimulus(config, rows.size(), word, Map.of());
  }

  static Stimulus ofBits(SsConfig config, Map<Channel, List<String>> bits, int count) {
    Map<Channel, List<Integer>> words = new HashMap<>();
    bits.forEach(
        (channel, list) ->
            words.put(
                channel, words(SsPlanChecks.channel(config, channel.ts(), channel.code()), list)));
    List<Symbol> symbols = config.symbols();
    IntBinaryOperator word =
        (offset, pos) -> {
          Symbol symbol = symbols.get(pos);
          List<Integer> given =
              words.getOrDefault(
                  new Channel(symbol.slot().ts(), symbol.code()),
                  List.of(symbol.slot().modulation().word(Command.NOTHING)));
          return given.get(
              (offset * symbol.slot().ssSymbolsOn(symbol.code()) + symbol.index()) % given.size());
        };
    return new Stimulus(
        config,
        patternLength(words.values().stream().map(List::size).toList(), count),
        word,
        words);
  }

  private static List<Integer> words(DownlinkSlot slot, List<String> bits) {
    int size = slot.modulation().bits();
    if (bits.isEmpty() || !bits.stream().allMatch(word -> word.matches("[01]{" + size + "}"))) {
      throw new InvalidPlanException(
          "TS%s uses %s, so each word has %s bits, but it was given \"%s\". Put a space between words."
              .formatted(slot.ts(), slot.modulation(), size, String.join(" ", bits)));
    }
    return bits.stream().map(word -> Integer.parseInt(word, 2)).toList();
  }

  private static int patternLength(List<Integer> periods, int count) {
    long length = 1;
    for (int period : periods) {
      length =
          Math.min(
              count,
              length
                  * period
                  / BigInteger.valueOf(length).gcd(BigInteger.valueOf(period)).longValue());
    }
    InvalidPlanException.checkRange(
        "The length of the pattern before it repeats", length, 1, MAX_PATTERN);
    return (int) length;
  }

  List<Transmission> send(int tick, int count) {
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
