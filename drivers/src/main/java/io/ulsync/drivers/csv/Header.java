package io.ulsync.drivers.csv;

import io.ulsync.drivers.csv.Heading.Kind;
import io.ulsync.oracle.Plan;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row that names the columns of a table. */
record Header(List<Heading> headings) {
  private static final int MAX_COLUMNS = 1024;

  static Header of(List<String> cells) {
    return new Header(
        cells.size() > MAX_COLUMNS ? List.of() : cells.stream().map(Heading::of).toList());
  }

  /** The first column of this kind, or -1. */
  int column(Kind kind) {
    return columns(kind).findFirst().orElse(-1);
  }

  IntStream columns(Kind kind) {
    return IntStream.range(0, headings.size()).filter(i -> headings.get(i).kind() == kind);
  }

  /** The first column that is headed by one of these words, whatever its case and spaces, or -1. */
  int column(String... words) {
    return IntStream.range(0, headings.size())
        .filter(i -> List.of(words).contains(plain(headings.get(i).text())))
        .findFirst()
        .orElse(-1);
  }

  /** Only the letters and digits of a name, in lower case. */
  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]", "");
  }

  /** The column of SS commands in a call's log, or -1. */
  int commands() {
    int bits = column("bits", "ssbits");
    return bits >= 0
        ? bits
        : column("command", "commands", "sscommand", "sscommands", "ss", "cmd", "sscmd", "ssword");
  }

  /** Whether it says which sub-frame or frame a row is from. */
  boolean keyed() {
    return has(Kind.TICK) || has(Kind.SUB_FRAME_COUNTER) || has(Kind.SFN);
  }

  boolean has(Kind kind) {
    return column(kind) >= 0;
  }

  /** How many of its columns are of a known kind. */
  long understood() {
    return headings.size() - columns(Kind.OTHER).count();
  }

  boolean ofTable(Plan plan) {
    return ofRows(plan) || ofValues(plan);
  }

  /** Whether it heads rows by tick. A title such as "SFN,0" has a key too, but nothing else. */
  boolean ofRows(Plan plan) {
    long keys =
        Stream.of(Kind.TICK, Kind.SUB_FRAME_COUNTER, Kind.SFN, Kind.SUB_FRAME)
            .filter(this::has)
            .count();
    boolean readings =
        has(Kind.SLOT)
            || has(Kind.TIMING)
            || headings.stream().anyMatch(heading -> heading.slot() > 0);
    boolean power =
        has(Kind.POWER) && plan.columns().stream().anyMatch(read -> read.name().equals("power"));
    return keys > 1 || (keys == 1 && (readings || power));
  }

  boolean ofValues(Plan plan) {
    return !plan.values().isEmpty() && has(Kind.NAME) && (has(Kind.VALUE) || has(Kind.TIMING));
  }

  /** A cell of a row that may be shorter than the header; empty for the column -1. */
  static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }
}
