package io.ulsync.oracle;

import io.ulsync.oracle.Declarations.Source;
import io.ulsync.oracle.choice.Combining;
import io.ulsync.oracle.choice.FrameDelay;
import io.ulsync.oracle.choice.TabPhase;
import io.ulsync.oracle.choice.UpdatePhase;
import io.ulsync.oracle.text.Prose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One of the {@link Declarations}, with the type of its value. Code names a declaration by these
 * constants; its name as text is for flags and files.
 */
public final class Declaration<T> {
  private static final List<Declaration<?>> ALL = new ArrayList<>();
  private static final String NONE = "none";

  /** The clause that gives the unit of the FACH message. */
  static final String FACH_CLAUSE = "USTS 9.2";

  /** The largest value of a declaration in chips. */
  public static final Chips MAX_CHIPS = Chips.whole(1000);

  public static final Declaration<Chips> UNCERTAINTY =
      chips("uncertainty", "0.001", "Each reading is within this many chips of the truth.");
  public static final Declaration<Boolean> ROUNDING_INCLUDED =
      oneOf(
          "rounding",
          List.of("added", "included"),
          List.of(false, true),
          "Whether the rounding of the readings is added to the uncertainty, or included in it.");
  public static final Declaration<BigDecimal> CLOCK_ERROR =
      new Declaration<>(
          "clock-error",
          "0",
          "Parts per million by which the clock of SS readings may differ from the cell's.",
          "a number of ppm from 0 to 999, with no sign",
          text -> matching(text, "\\d{1,3}(\\.\\d{1,9})?|\\.\\d{1,9}").map(BigDecimal::new),
          BigDecimal::toPlainString);
  public static final Declaration<Integer> LATENCY =
      new Declaration<>(
          "latency",
          "1",
          "Slots from a command until it can act.",
          "a whole number of slots from 0 to 14",
          text -> matching(text, "[0-9]|1[0-4]").map(Integer::valueOf),
          String::valueOf);
  public static final Declaration<UpdatePhase> UPDATE_PHASE =
      oneOf(
          "update-phase",
          UpdatePhase.values(),
          "From when the sub-frames between two updates are counted.");
  public static final Declaration<Combining> COMBINING =
      oneOf(
          "combining",
          Combining.values(),
          "How the UE makes one step of the commands of an update.");
  public static final Declaration<Boolean> REALIGNS =
      oneOf(
          "new-allocation",
          List.of("keeps", "realigns"),
          List.of(false, true),
          "Whether slots keep their timing when the set of uplink slots changes.");
  public static final Declaration<Optional<Range>> ADVANCE_RANGE =
      new Declaration<>(
          "advance-range",
          "0..96",
          "Chips of advance within which the UE has to follow every command.",
          "a lower and a higher advance in chips, such as 0..96, or none",
          Declaration::advanceRange,
          range -> range.map(Declaration::rangeText).orElse(NONE));
  public static final Declaration<Range> STEP_TOLERANCE =
      new Declaration<>(
          "step-tolerance",
          "1/9..1/7",
          "The size of a step of nominally 1/8 chip.",
          "two limits in chips, above 0, up to 1 and around 1/8, such as 1/9..1/7",
          Declaration::stepTolerance,
          Declaration::rangeText);
  public static final Declaration<Chips> MAX_DEVIATION =
      chips(
          "max-deviation",
          "3",
          "Chips that a slot may stray from the average before a step may be skipped.");
  public static final Declaration<Chips> FACH_TOLERANCE =
      chips(
          "fach-tolerance",
          "1/16",
          "Chips of error permitted in the adjustment by a FACH message.");
  public static final Declaration<FrameDelay> FACH_DELAY =
      frames(
          "fach-delay", FrameDelay.LONGEST_FACH, "Frames from a FACH message until it has acted.");
  public static final Declaration<TabPhase> TAB_PHASE =
      oneOf("tab-phase", TabPhase.values(), "Which frame of each two has the TAB.");
  public static final Declaration<FrameDelay> TAB_DELAY =
      frames("tab-delay", FrameDelay.LONGEST_TAB, "Frames from a TAB until it has acted.");
  public static final Declaration<Boolean> TRACKS_AFTER_FACH =
      oneOf(
          "tracking-start",
          List.of("at-once", "after-fach"),
          List.of(false, true),
          "Whether the UE follows TABs before it has had a FACH message.");
  public static final Declaration<Integer> TPC_DELAY =
      new Declaration<>(
          "tpc-delay",
          "0",
          "The most slots by which the power follows its TPC bit late.",
          "a whole number of slots from 0 to 15",
          text -> matching(text, "[0-9]|1[0-5]").map(Integer::valueOf),
          String::valueOf);
  public static final Declaration<Boolean> TAB_REPEATS_TPC =
      oneOf(
          "tab-slot-power",
          List.of("holds", "repeats"),
          List.of(false, true),
          "Whether the power stays as it is in the TAB's slot, or repeats the TPC bit before.");
  public static final Declaration<Chips> FDD_TOLERANCE =
      chips(
          "fdd-tolerance", "1.5", "Chips of error permitted in an FDD event tied to the downlink.");

  private final int index = ALL.size();
  private final String name;
  private final String byDefault;
  private final String meaning;
  private final String wanted;
  private final Function<String, Optional<T>> parser;
  private final Function<T, String> speller;

  private Declaration(
      String name,
      String byDefault,
      String meaning,
      String wanted,
      Function<String, Optional<T>> parser,
      Function<T, String> speller) {
    this.name = name;
    this.byDefault = byDefault;
    this.meaning = meaning;
    this.wanted = wanted;
    this.parser = parser;
    this.speller = speller;
    ALL.add(this);
  }

  /** In the order in which reports list them. */
  public static List<Declaration<?>> all() {
    return Collections.unmodifiableList(ALL);
  }

  /** The maker's choices that a probe measures for a procedure, where they are not declared. */
  public static List<Declaration<?>> probedIn(Procedure procedure) {
    return switch (procedure) {
      case SS -> List.of(LATENCY);
      case USTS ->
          List.of(FACH_DELAY, TAB_PHASE, TAB_DELAY, TRACKS_AFTER_FACH, TPC_DELAY, TAB_REPEATS_TPC);
      case FDD -> List.of();
    };
  }

  /** The declarations {@code into}, with a procedure's probed choices as {@code from} has them. */
  public static Declarations copyProbed(Procedure procedure, Declarations from, Declarations into) {
    Declarations result = into;
    for (Declaration<?> key : probedIn(procedure)) {
      result = result.with(key.name(), key.text(from), key.source(from));
    }
    return result;
  }

  public static Optional<Declaration<?>> named(String name) {
    return ALL.stream().filter(one -> one.name.equals(name)).findFirst();
  }

  public String name() {
    return name;
  }

  /** What it states, as a sentence. */
  public String meaning() {
    return meaning;
  }

  /** The value as a bench file has it. */
  public String spell(T value) {
    return speller.apply(value);
  }

  /** Its value as text. */
  public String text(Declarations declarations) {
    return declarations.entry(this).text();
  }

  public T in(Declarations declarations) {
    return declarations.get(this);
  }

  public Source source(Declarations declarations) {
    return declarations.entry(this).source();
  }

  public boolean isDeclared(Declarations declarations) {
    return source(declarations) == Source.DECLARED;
  }

  /** These declarations with this one declared. */
  public Declarations declare(Declarations declarations, T value) {
    return declarations.with(this, spell(value), value, Source.DECLARED);
  }

  /** These declarations with a value that was measured, unless one was declared. */
  public Declarations measured(Declarations declarations, T value) {
    return isDeclared(declarations)
        ? declarations
        : declarations.with(this, spell(value), value, Source.MEASURED);
  }

  /** These declarations with this one at its default, as if nobody had stated it. */
  public Declarations reset(Declarations declarations) {
    return declarations.with(name, byDefault, Source.DEFAULT);
  }

  int index() {
    return index;
  }

  String byDefault() {
    return byDefault;
  }

  T parse(String text) {
    Optional<T> value;
    try {
      value = parser.apply(text);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
    }
    return value.orElseThrow(
        () ->
            new IllegalArgumentException(
                name + " is \"" + text + "\", but it must be " + wanted + "."));
  }

  private static Declaration<Chips> chips(String name, String byDefault, String meaning) {
    return new Declaration<>(
        name,
        byDefault,
        meaning,
        "from 0 to 1000 chips",
        text ->
            Optional.of(Chips.parse(text, RoundingMode.CEILING))
                .filter(value -> value.units() >= 0 && value.compareTo(MAX_CHIPS) <= 0),
        Chips::exact);
  }

  private static Declaration<FrameDelay> frames(String name, int longest, String meaning) {
    return new Declaration<>(
        name,
        "1",
        meaning,
        "a whole number of frames from 1 to " + longest + ", or a range such as 2..4",
        text -> FrameDelay.parse(text, longest),
        FrameDelay::toString);
  }

  /** The first word is the default. */
  private static <T> Declaration<T> oneOf(
      String name, List<String> words, List<T> values, String meaning) {
    return new Declaration<>(
        name,
        words.get(0),
        meaning,
        Prose.series(words, "or"),
        text -> Optional.of(words.indexOf(text)).filter(place -> place >= 0).map(values::get),
        value -> words.get(values.indexOf(value)));
  }

  private static <E extends Enum<E>> Declaration<E> oneOf(String name, E[] values, String meaning) {
    List<String> words =
        Stream.of(values)
            .map(value -> value.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    return oneOf(name, words, List.of(values), meaning);
  }

  private static Optional<String> matching(String text, String pattern) {
    return Optional.of(text).filter(whole -> whole.matches(pattern));
  }

  /** The limits are rounded outwards, so that rounding never fails a UE that is on a limit. */
  private static Optional<Range> stepTolerance(String text) {
    return limits(text, RoundingMode.FLOOR, RoundingMode.CEILING)
        .filter(range -> range.low().units() > 0 && range.high().units() <= Chips.UNITS_PER_CHIP)
        .filter(range -> range.admits(Chips.UNITS_PER_EIGHTH, 0));
  }

  /** The ends are rounded inwards, for the same reason. The inner value is empty for no ends. */
  private static Optional<Optional<Range>> advanceRange(String text) {
    Optional<Range> ends =
        limits(text, RoundingMode.CEILING, RoundingMode.FLOOR)
            .filter(range -> !range.low().equals(range.high()));
    return ends.isPresent() || text.equals(NONE) ? Optional.of(ends) : Optional.empty();
  }

  private static Optional<Range> limits(String text, RoundingMode lowWay, RoundingMode highWay) {
    String[] limits = text.split("\\.\\.", -1);
    if (limits.length != 2) {
      return Optional.empty();
    }
    Chips low = Chips.parse(limits[0], lowWay);
    Chips high = Chips.parse(limits[1], highWay);
    return low.compareTo(high) > 0 ? Optional.empty() : Optional.of(new Range(low, high));
  }

  private static String rangeText(Range range) {
    return range.low().exact() + ".." + range.high().exact();
  }
}
