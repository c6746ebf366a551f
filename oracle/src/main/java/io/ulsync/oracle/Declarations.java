package io.ulsync.oracle;

import io.ulsync.oracle.choice.Combining;
import io.ulsync.oracle.choice.UpdatePhase;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the UE's maker or the lab states (PICS/PIXIT), where the specifications leave a choice.
 * Immutable.
 */
public final class Declarations {
  /** Where a value came from. */
  public enum Source {
    DEFAULT,
    DECLARED,
    MEASURED
  }

  private static final String SS_CLAUSE = "TS 25.221 5A.2.2.3";
  private static final Declarations DEFAULTS =
      new Declarations(
          Declaration.all().stream()
              .map(one -> new Entry(one.byDefault(), one.parse(one.byDefault()), Source.DEFAULT))
              .toList());

  /** A value, with the text that the user gave for it. */
  record Entry(String text, Object value, Source source) {}

  /** In the order of {@link Declaration#all}. */
  private final List<Entry> entries;

  private Declarations(List<Entry> entries) {
    this.entries = entries;
  }

  public static Declarations defaults() {
    return DEFAULTS;
  }

  /**
   * The inverse of {@link #asMap()} and {@link #sources()}. A name that {@code values} lacks has
   * its default.
   */
  public static Declarations restore(Map<String, String> values, Map<String, Source> sources) {
    Declarations result = DEFAULTS;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      String name = entry.getKey();
      result = result.with(name, entry.getValue(), sources.getOrDefault(name, Source.DEFAULT));
    }
    return result;
  }

  /**
   * These declarations with one changed.
   *
   * @throws IllegalArgumentException for an unknown name or a value out of range
   */
  public Declarations with(String name, String value) {
    return with(name, value, Source.DECLARED);
  }

  Declarations with(String name, String value, Source source) {
    Declaration<?> key = named(name);
    String text = value.strip().toLowerCase(Locale.ROOT);
    return with(key, text, key.parse(text), source);
  }

  Declarations with(Declaration<?> key, String text, Object value, Source source) {
    List<Entry> changed = new ArrayList<>(entries);
    changed.set(key.index(), new Entry(text, value, source));
    return new Declarations(changed);
  }

  private static Declaration<?> named(String name) {
    return Declaration.named(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "There is no declaration \""
                        + name
                        + "\". The declarations are "
                        + String.join(", ", DEFAULTS.asMap().keySet())
                        + "."));
  }

  public Declarations with(Map<String, String> values) {
    Declarations result = this;
    for (Map.Entry<String, String> entry : values.entrySet()) {
      result = result.with(entry.getKey(), entry.getValue());
    }
    return result;
  }

  /** These declarations with a value that was measured, unless one was declared. */
  public Declarations withMeasured(String name, String value) {
    return source(name) == Source.DECLARED ? this : with(name, value, Source.MEASURED);
  }

  /**
   * These declarations for evidence that was judged under {@code earlier}. What was found out about
   * the device or its readings then still holds, wherever nothing is declared now.
   */
  public Declarations continuing(Declarations earlier) {
    Declarations result = this;
    for (Declaration<?> key : Declaration.all()) {
      if (key.source(this) == Source.DEFAULT && !key.isDeclared(earlier)) {
        result = result.with(key.name(), key.text(earlier), key.source(earlier));
      }
    }
    return result;
  }

  /** For readings with no true origin: the advance has ends only if they were declared. */
  public Declarations withoutOrigin() {
    return Declaration.ADVANCE_RANGE.source(this) == Source.DEFAULT
        ? with(Declaration.ADVANCE_RANGE.name(), "none", Source.DEFAULT)
        : this;
  }

  public Source source(String name) {
    return sources().getOrDefault(name, Source.DEFAULT);
  }

  /** The source of each value that is not a default. */
  public Map<String, Source> sources() {
    Map<String, Source> sources = new TreeMap<>();
    Declaration.all().stream()
        .filter(key -> key.source(this) != Source.DEFAULT)
        .forEach(key -> sources.put(key.name(), key.source(this)));
    return Collections.unmodifiableMap(sources);
  }

  /** The declarations that are looser than a figure in a specification. */
  public List<Waiver> waivers() {
    List<Waiver> waivers = new ArrayList<>();
    if (stepTolerance().low().compareTo(DEFAULTS.stepTolerance().low()) < 0
        || stepTolerance().high().compareTo(DEFAULTS.stepTolerance().high()) > 0) {
      waivers.add(waiver(Declaration.STEP_TOLERANCE, SS_CLAUSE));
    }
    // The nearer the limit, the more steps a UE may leave out.
    if (maxDeviation().compareTo(DEFAULTS.maxDeviation()) < 0) {
      waivers.add(waiver(Declaration.MAX_DEVIATION, SS_CLAUSE));
    }
    // The message counts in 1/8 chip, so more than half of that lets a UE be a whole unit off.
    if (fachTolerance().compareTo(DEFAULTS.fachTolerance()) > 0) {
      waivers.add(waiver(Declaration.FACH_TOLERANCE, Declaration.FACH_CLAUSE));
    }
    if (fddTolerance().compareTo(DEFAULTS.fddTolerance()) > 0) {
      waivers.add(waiver(Declaration.FDD_TOLERANCE, "TS 25.133 A.7.1.2"));
    }
    return List.copyOf(waivers);
  }

  private Waiver waiver(Declaration<?> key, String clause) {
    return new Waiver(key.name(), key.text(this), key.byDefault(), clause);
  }

  /** What an SS test cannot show for want of a declaration, in sentences for people. */
  public List<String> untested() {
    return combining() == Combining.ANY
        ? List.of(
            "The UE's way of combining commands is not declared, so it may follow any one command"
                + " of an update. A UE that loses some SS symbols, while others serve the same"
                + " slot, goes unnoticed. Declare combining to test every symbol.")
        : List.of();
  }

  /** Every declaration by name, as {@link #with(Map)} takes them. */
  public Map<String, String> asMap() {
    Map<String, String> texts = new LinkedHashMap<>();
    Declaration.all().forEach(key -> texts.put(key.name(), key.text(this)));
    return Collections.unmodifiableMap(texts);
  }

  /** Each reading is within this of the truth. */
  public Chips uncertainty() {
    return get(Declaration.UNCERTAINTY);
  }

  /** How far the clock that SS readings are taken by may be from the cell's, in ppm. */
  public BigDecimal clockError() {
    return get(Declaration.CLOCK_ERROR);
  }

  /** The most that {@link #clockError()} moves a reading in one sub-frame of 6400 chips. */
  public Chips drift() {
    return Chips.of(clockError().multiply(new BigDecimal("0.0064")));
  }

  /** Slots from a command to the first sub-frame in which it can act. */
  public int latency() {
    return get(Declaration.LATENCY);
  }

  /** Whether updates are counted from a configuration's first tick, not from SFN' 0. */
  public boolean fromActivation() {
    return updatePhase() == UpdatePhase.ACTIVATION;
  }

  public UpdatePhase updatePhase() {
    return get(Declaration.UPDATE_PHASE);
  }

  public Combining combining() {
    return get(Declaration.COMBINING);
  }

  /** Whether the slots may restart at their average when the set of uplink slots changes. */
  public boolean realigns() {
    return get(Declaration.REALIGNS);
  }

  /** Where the UE must follow every command; empty if it must do so everywhere. */
  public Optional<Range> advanceRange() {
    return get(Declaration.ADVANCE_RANGE);
  }

  /** The size of a step of nominally 1/8 chip. */
  public Range stepTolerance() {
    return get(Declaration.STEP_TOLERANCE);
  }

  public Chips maxDeviation() {
    return get(Declaration.MAX_DEVIATION);
  }

  public Chips fachTolerance() {
    return get(Declaration.FACH_TOLERANCE);
  }

  public Chips fddTolerance() {
    return get(Declaration.FDD_TOLERANCE);
  }

  Entry entry(Declaration<?> key) {
    return entries.get(key.index());
  }

  // Each value was parsed by its own key, or was given with that key's type.
  @SuppressWarnings("unchecked")
  <T> T get(Declaration<T> key) {
    return (T) entry(key).value();
  }

  /** Compares the values, whatever their sources. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declarations that && asMap().equals(that.asMap());
  }

  @Override
  public int hashCode() {
    return asMap().hashCode();
  }
}
