package io.ulsync.oracle.call;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.RecordedCall;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.ss.Transmission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Collects the SS words that were seen of a call. One that is never set may have been any command.
 */
public final class CallWords {
  /** The longest call, since its readings are held in memory while its start is searched for. */
  public static final int MAX_TICKS = 1_000_000;

  private static final int MAX_WORDS = 8_000_000;

  private final SsConfig config;
  private final List<Symbol> symbols;
  private final int maxTicks;

  /** One more than each word, and 0 where there is none. */
  private byte[] words = new byte[0];

  private int ticks;

  public CallWords(SsConfig config) {
    this.config = config;
    symbols = config.symbols();
    int width =
        config.downlink().stream().mapToInt(slot -> slot.width() * slot.codes().size()).sum();
    maxTicks = Math.min(MAX_TICKS, MAX_WORDS / width);
  }

  /** The SS symbols of a sub-frame, by SSpos. */
  public List<Symbol> symbols() {
    return symbols;
  }

  public int ticks() {
    return ticks;
  }

  /**
   * Makes the call last at least until this tick.
   *
   * @throws InvalidPlanException if that is too long
   */
  public void reach(long tick) {
    if (tick >= maxTicks) {
      throw new InvalidPlanException(
          "The call is longer than the limit of " + maxTicks + " sub-frames. Judge it in parts.");
    }
    ticks = Math.max(ticks, (int) tick + 1);
    if (words.length < ticks * symbols.size()) {
      words = Arrays.copyOf(words, 2 * ticks * symbols.size());
    }
  }

  /** Sets a symbol's bits, read as a number. */
  public void set(int tick, int ssPos, int word) {
    reach(tick);
    words[tick * symbols.size() + ssPos] = (byte) (word + 1);
  }

  /** The word, or -1 if none was seen. */
  public int get(int tick, int ssPos) {
    return tick < ticks ? words[tick * symbols.size() + ssPos] - 1 : -1;
  }

  /** The plan of all the ticks. {@code start} is the first one's SFN', if that is known. */
  public SsPlan plan(OptionalInt start) {
    List<Transmission> sent = new ArrayList<>();
    for (DownlinkSlot slot : config.downlink()) {
      for (int code : slot.codes()) {
        if (slot.ssSymbolsOn(code) > 0) {
          sent.add(new Transmission(slot.ts(), code, 0, ticks, digits(slot, code)));
        }
      }
    }
    return new SsPlan(
        start.orElse(0),
        ticks,
        List.of(config),
        sent,
        List.of(),
        null,
        null,
        new RecordedCall(start.isPresent(), 0));
  }

  private String digits(DownlinkSlot slot, int code) {
    Modulation modulation = slot.modulation();
    // The rules let a UE take a reserved word for any command, and that is what an unread one
    // needs.
    int any =
        IntStream.range(0, 1 << modulation.bits())
            .filter(word -> modulation.command(word).isEmpty())
            .findFirst()
            .orElseThrow();
    int first = symbols.indexOf(new Symbol(slot, code, 0));
    int own = slot.ssSymbolsOn(code);
    StringBuilder digits = new StringBuilder();
    for (int tick = 0; tick < ticks; tick++) {
      for (int index = 0; index < slot.width(); index++) {
        int word = index < own ? get(tick, first + index) : modulation.word(Command.NOTHING);
        digits.append(word < 0 ? any : word);
      }
    }
    return digits.toString();
  }
}
