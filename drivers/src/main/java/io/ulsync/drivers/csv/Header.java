package io.ulsync.drivers.csv;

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
  int column(Heading.Kind kind) {
    return columns(kind).findFirst().orElse(-1);
  }

  IntStream columns(Heading.Kind kind) {
    return IntStream.range(0, headings.size()).filter(i -> headings.get(i).kind() == kind);
  }

  /** The first column that is headed by one of these words, whatever its case and spaces, or -1. */
  int column(String... words) {
    return IntStream.range(0, headings.size())
        .filter(
            i ->
                List.of(words)
                    .contains(
                        headings
                            .get(i)
                            .text()
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\p{L}\\d]", "")))
        .findFirst()
        .orElse(-1);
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
    return has(Heading.Kind.TICK) || has(Heading.Kind.SUB_FRAME_COUNTER) || has(Heading.Kind.SFN);
  }

  boolean has(Heading.Kind kind) {
    return column(kind) >= 0;
  }

  /** How many of its columns are of a known kind. */
  long understood() {
    return headings.size() - columns(Heading.Kind.OTHER).count();
  }

  boolean ofTable(Plan plan) {
    return ofRows(plan) || ofValues(plan);
  }

  /** Whether it heads rows by tick. A title such as "SFN,0" has a key too, but nothing else. */
  boolean ofRows(Plan plan) {
    long keys =
        Stream.of(
                Heading.Kind.TICK,
                Heading.Kind.SUB_FRAME_COUNTER,
                Heading.Kind.SFN,
                Heading.Kind.SUB_FRAME)
            .filter(this::has)
            .count();
    boolean readings =
        has(Heading.Kind.SLOT)
            || has(Heading.Kind.TIMING)
            || headings.stream().anyMatch(heading -> heading.slot() > 0);
    boolean power =
        has(Heading.Kind.POWER)
            && plan.columns().stream().anyMatch(read -> read.name().equals("power"));
    return keys > 1 || (keys == 1 && (readings || power));
  }

  boolean ofValues(Plan plan) {
    return !plan.values().isEmpty()
        && has(Heading.Kind.NAME)
        && (has(Heading.Kind.VALUE) || has(Heading.Kind.TIMING));
  }

  /** A cell of a row that may be shorter than the header; empty for the column -1. */
  static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }
}
