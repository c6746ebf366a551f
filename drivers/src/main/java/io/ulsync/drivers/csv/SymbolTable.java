package io.ulsync.drivers.csv;

import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.call.CallWords;
import io.ulsync.oracle.ss.Channel;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the SS words of a call: a row for each channel and sub-frame, as in the export's {@code
 * symbols.csv}, or a column with all the words of a sub-frame.
 */
final class SymbolTable {
  private final ImportedFile source;
  private final Header header;
  private final SsConfig config;
  private final CallWords words;
  private final TickFinder finder;
  private final WordCells cells;
  private final Map<Channel, List<Symbol>> channels = new LinkedHashMap<>();
  private final Set<Channel> seen = new HashSet<>();
  private final Set<Channel> foreign = new LinkedHashSet<>();
  private final int commands;
  private final int slot;
  private final int code;
  private final int sf;
  private final int modulation;
  private final int count;

  /**
   * {@code byChannel}: whether a slot column is the downlink's, as it is in a file of symbols
   * alone.
   */
  private SymbolTable(ImportedFile source, Header header, SsConfig config, boolean byChannel) {
    this.source = source;
    this.header = header;
    this.config = config;
    words = new CallWords(config);
    finder = new TickFinder(source, header);
    commands = header.commands();
    cells = new WordCells(source.lines, commands == header.column("bits", "ssbits"));
    for (Symbol symbol : words.symbols()) {
      Channel channel = new Channel(symbol.slot().ts(), symbol.code());
      channels.computeIfAbsent(channel, key -> new ArrayList<>()).add(symbol);
    }
    slot = byChannel ? header.column(Heading.Kind.SLOT) : -1;
    code = slot < 0 ? -1 : header.column("code", "channelisationcode", "channelizationcode");
    sf = slot < 0 ? -1 : header.column("sf", "spreadingfactor");
    modulation = header.column("modulation");
    count = slot < 0 ? -1 : header.column("sssymbols");
  }

  static CallWords read(Path file, SsConfig config, TickOrigin origin, boolean byChannel)
      throws IOException {
    try (CsvLines lines = new CsvLines(file)) {
      Conventions conventions = new Conventions(null, null, lines);
      TableStart start =
          TableStart.find(
              lines,
              conventions,
              header -> header.keyed() && header.commands() >= 0,
              byChannel ? "bits" : "command, and --symbols is not given",
              byChannel ? "\"tick,slot,code,bits\"" : "\"SFN',command,TS1\"");
      // The call's length is what is being found out.
      Plan endless = new SsPlan(0, Plan.MAX_TICKS, List.of(config), List.of(), List.of(), null);
      ImportedFile source =
          new ImportedFile(
              endless, origin, lines, conventions, start.delimiter(), new ArrayList<>());
      return new SymbolTable(source, start.header(), config, byChannel).rows();
    }
  }

  private CallWords rows() throws IOException {
    source.forEachRow("new tick", "log", this::lengthens);
    if (words.ticks() == 0) {
      throw source.lines.error(
          0, "The file has a header, but no rows. Check that it was saved whole.");
    }
    checkChannels();
    for (int tick = 0; tick < words.ticks(); tick++) {
      for (int pos = 0; pos < words.symbols().size(); pos++) {
        Symbol symbol = words.symbols().get(pos);
        words.set(tick, pos, cells.settle(words.get(tick, pos), symbol.slot().modulation()));
      }
    }
    return words;
  }

  /** Takes any row, and says whether it has made the call longer. */
  private boolean lengthens(List<String> row) {
    int before = words.ticks();
    if (finder.keyed(row)) {
      take(row);
    }
    return words.ticks() > before;
  }

  private void take(List<String> row) {
    source.checkWidth(row, header, Integer.MAX_VALUE - 1);
    long tick = finder.tick(row);
    try {
      words.reach(tick);
    } catch (InvalidPlanException e) {
      throw source.lines.error(String.valueOf(e.getMessage()));
    }
    List<Symbol> symbols = slot < 0 ? words.symbols() : symbolsOf(row);
    if (symbols.isEmpty()) {
      return;
    }
    Symbol first = symbols.get(0);
    expect(row, modulation, "the modulation", first.slot().modulation(), first);
    expect(row, sf, "SF", first.slot().sf(), first);
    expect(row, count, "a number of SS symbols of", symbols.size(), first);
    int[] read =
        cells.read(
            Header.cell(row, commands), symbols, slot < 0 ? symbols.size() : first.slot().width());
    int from = words.symbols().indexOf(first);
    for (int i = 0; i < read.length; i++) {
      set((int) tick, from + i, read[i]);
    }
  }

  /** The SS symbols that the scenario has on the row's channel. */
  private List<Symbol> symbolsOf(List<String> row) {
    int ts = number(row, slot, "slot");
    List<Channel> inSlot =
        channels.keySet().stream().filter(channel -> channel.ts() == ts).toList();
    if (code < 0 && inSlot.size() > 1) {
      throw source.lines.error("TS" + ts + " has SS on several codes. Add a column code.");
    }
    Channel channel =
        code < 0 && !inSlot.isEmpty()
            ? inSlot.get(0)
            : new Channel(ts, code < 0 ? 1 : number(row, code, "code"));
    if (channels.containsKey(channel)) {
      seen.add(channel);
    } else if (count < 0 ? isUnknown(channel) : !plain(Header.cell(row, count)).equals("0")) {
      foreign.add(channel);
    }
    return channels.getOrDefault(channel, List.of());
  }

  private boolean isUnknown(Channel channel) {
    return config.downlink().stream()
        .noneMatch(one -> one.ts() == channel.ts() && one.codes().contains(channel.code()));
  }

  private int number(List<String> row, int column, String what) {
    String digits = plain(Header.cell(row, column)).replaceFirst("(?i)^(ts|slot|code)\\s*", "");
    if (!digits.matches("\\d{1,2}")) {
      throw source.lines.error(
          "The %s is %s. Give it as a plain number."
              .formatted(what, Prose.quote(Header.cell(row, column))));
    }
    return Integer.parseInt(digits);
  }

  private static String plain(String cell) {
    return cell.replaceFirst("[.,]0+$", "").replaceFirst("^0+(?=\\d)", "");
  }

  private void expect(List<String> row, int column, String what, Object wanted, Symbol symbol) {
    String cell = Header.cell(row, column);
    if (!cell.isEmpty()
        && !plain(cell).replaceAll("[ -]", "").equalsIgnoreCase(wanted.toString())) {
      throw source.lines.error(
          String.format(
              "TS%s code %s has %s %s here, but %s in the scenario. Correct the scenario's"
                  + " downlink, or cut the log to one configuration.",
              symbol.slot().ts(), symbol.code(), what, Prose.quote(cell), wanted));
    }
  }

  private void set(int tick, int ssPos, int word) {
    int earlier = words.get(tick, ssPos);
    if (earlier != WordCells.UNREAD && word != WordCells.UNREAD && earlier != word) {
      throw source.lines.error(
          words.symbols().get(ssPos)
              + " has two different words in this sub-frame. A command belongs to its downlink"
              + " symbol, not to an uplink slot: give it in one row, or the same in each.");
    }
    if (word != WordCells.UNREAD) {
      words.set(tick, ssPos, word);
    }
  }

  private void checkChannels() {
    if (slot >= 0 && !(foreign.isEmpty() && seen.equals(channels.keySet()))) {
      throw source.lines.error(
          0,
          "The file has SS on %s, but the scenario has it on %s. Correct the scenario's downlink."
              .formatted(
                  spell(Stream.concat(seen.stream(), foreign.stream())),
                  spell(channels.keySet().stream())));
    }
  }

  private static String spell(Stream<Channel> some) {
    String text =
        some.sorted(Comparator.comparingInt(Channel::ts).thenComparingInt(Channel::code))
            .limit(20)
            .map(channel -> "TS" + channel.ts() + " code " + channel.code())
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? "no channel" : text;
  }
}
