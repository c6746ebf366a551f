package io.ulsync.oracle.call;

import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Latencies;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.ss.Transmission;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The SS words that were read of a call.
 *
 * @param words for each tick, a digit for each symbol in the order of SSpos: its bits as a number,
 *     or "?" if it could not be read
 */
public record HeardWords(SsConfig config, String words) {
  static final char UNREAD = '?';

  /** The words of a call's plan. A reserved word there stands for one that was not read. */
  public static HeardWords of(SsPlan plan) {
    SsConfig config = plan.configs().get(0);
    List<Symbol> symbols = config.symbols();
    Air air = new Air(plan);
    StringBuilder words = new StringBuilder();
    for (int tick = 0; tick < plan.ticks(); tick++) {
      for (Symbol symbol : symbols) {
        int word = air.word(symbol.slot(), symbol.code(), symbol.index(), tick);
        words.append(symbol.slot().modulation().command(word).isPresent() ? digit(word) : UNREAD);
      }
    }
    return new HeardWords(config, words.toString());
  }

  static char digit(int word) {
    return (char) ('0' + word);
  }

  public int ticks() {
    return words.length() / config.symbols().size();
  }

  /** The share of the symbols that could not be read. */
  public double unreadShare() {
    return (double) words.chars().filter(word -> word == UNREAD).count() / words.length();
  }

  /** How often each channel has each word, in all these pieces of one call. */
  public static Map<CodeChannel, WordCounts> counts(List<HeardWords> pieces) {
    Map<CodeChannel, WordCounts> counts = new LinkedHashMap<>();
    for (HeardWords piece : pieces) {
      List<WordCounts> bySymbol =
          piece.config.symbols().stream()
              .map(symbol -> counts.computeIfAbsent(CodeChannel.of(symbol), WordCounts::new))
              .toList();
      for (int at = 0; at < piece.words.length(); at++) {
        if (piece.words.charAt(at) != UNREAD) {
          bySymbol.get(at % bySymbol.size()).add(piece.words.charAt(at) - '0');
        }
      }
    }
    return counts;
  }

  /** The words under other multipliers. Those of a channel that has no turn here become unread. */
  public HeardWords turned(Map<CodeChannel, Integer> quarterTurns) {
    List<Symbol> symbols = config.symbols();
    char[] turned = words.toCharArray();
    for (int pos = 0; pos < symbols.size(); pos++) {
      CodeChannel channel = CodeChannel.of(symbols.get(pos));
      Integer turn = quarterTurns.get(channel);
      int[] meanings =
          IntStream.range(0, 1 << channel.modulation().bits())
              .map(word -> turn == null ? UNREAD : digit(channel.turned(word, turn)))
              .toArray();
      for (int at = pos; at < turned.length; at += symbols.size()) {
        turned[at] = turned[at] == UNREAD ? UNREAD : (char) meanings[turned[at] - '0'];
      }
    }
    return new HeardWords(config, new String(turned));
  }

  /** The same words, but those that an update at this tick would act on are unread. */
  public HeardWords withoutUpdate(int update, int latency) {
    List<Symbol> symbols = config.symbols();
    char[] left = words.toCharArray();
    for (int pos = 0; pos < symbols.size(); pos++) {
      int newest = update - Latencies.delay(symbols.get(pos).slot().ts(), latency);
      for (int tick = newest; tick >= 0 && tick > newest - config.m(); tick--) {
        left[tick * symbols.size() + pos] = UNREAD;
      }
    }
    return new HeardWords(config, new String(left));
  }

  /** The plan of all the ticks. {@code start} is the first one's SFN', if that is known. */
  public SsPlan plan(OptionalInt start) {
    int ticks = ticks();
    List<Transmission> sent = new ArrayList<>();
    for (DownlinkSlot slot : config.downlink()) {
      for (int code : slot.codes()) {
        if (slot.ssSymbolsOn(code) > 0) {
          sent.add(new Transmission(slot.ts(), code, 0, ticks, digits(slot, code)));
        }
      }
    }
    return new SsPlan(
        new RecordedCall(start.isPresent(), 0),
        start.orElse(0),
        ticks,
        List.of(config),
        sent,
        List.of());
  }

  private String digits(DownlinkSlot slot, int code) {
    Modulation modulation = slot.modulation();
    // An unread word may have been any command. The rules say just that of a reserved word (SS-5).
    char any =
        digit(
            IntStream.range(0, 1 << modulation.bits())
                .filter(word -> modulation.command(word).isEmpty())
                .findFirst()
                .orElseThrow());
    List<Symbol> symbols = config.symbols();
    int own = slot.ssSymbolsOn(code);
    String padding = String.valueOf(modulation.word(Command.NOTHING)).repeat(slot.width() - own);
    StringBuilder digits = new StringBuilder();
    for (int at = symbols.indexOf(new Symbol(slot, code, 0));
        at < words.length();
        at += symbols.size()) {
      digits.append(words, at, at + own).append(padding);
    }
    return digits.toString().replace(UNREAD, any);
  }
}
