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
import java.util.Objects;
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
  private static final Declarations DEFAULTS = new Declarations(defaultValues(), Map.of());

  private final Map<String, String> text;
  private final Map<String, Source> sources;
  private final Chips uncertainty;
  private final BigDecimal clockError;
  private final int latency;
  private final UpdatePhase updatePhase;
  private final Combining combining;
  private final boolean realigns;
  private final Optional<Range> advanceRange;
  private final Range stepTolerance;
  private final Chips maxDeviation;
  private final Chips fachTolerance;
  private final Chips fddTolerance;

  private Declarations(Map<String, String> values, Map<String, Source> sources) {
    text = Collections.unmodifiableMap(values);
    this.sources = Collections.unmodifiableMap(sources);
    uncertainty = value("uncertainty").chips();
    clockError = value("clock-error").ppm();
    latency = value("latency").slots();
    updatePhase = value("update-phase").oneOf(UpdatePhase.values());
    combining = value("combining").oneOf(Combining.values());
    realigns = value("new-allocation").oneOf(List.of("keeps", "realigns")) == 1;
    advanceRange = value("advance-range").ends();
    stepTolerance = value("step-tolerance").stepTolerance();
    maxDeviation = value("max-deviation").chips();
    fachTolerance = value("fach-tolerance").chips();
    fddTolerance = value("fdd-tolerance").chips();
  }

  private static Map<String, String> defaultValues() {
    Map<String, String> values = new LinkedHashMap<>();
    values.put("uncertainty", "0.001");
    values.put("clock-error", "0");
    values.put("latency", "1");
    values.put("update-phase", "sfn");
    values.put("combining", "any");
    values.put("new-allocation", "keeps");
    values.put("advance-range", "0..96");
    values.put("step-tolerance", "1/9..1/7");
    values.put("max-deviation", "3");
    values.put("fach-tolerance", "1/16");
    values.put("fdd-tolerance", "1.5");
    return Collections.unmodifiableMap(values);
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

  private Declarations with(String name, String value, Source source) {
    if (!text.containsKey(name)) {
      throw new IllegalArgumentException(
          "There is no declaration \""
              + name
              + "\". The declarations are "
              + String.join(", ", text.keySet())
              + ".");
    }
    Map<String, String> values = new LinkedHashMap<>(text);
    values.put(name, value.strip().toLowerCase(Locale.ROOT));
    Map<String, Source> origins = new TreeMap<>(sources);
    origins.put(name, source);
    origins.remove(name, Source.DEFAULT);
    return new Declarations(values, origins);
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
    for (String name : text.keySet()) {
      if (source(name) == Source.DEFAULT && earlier.source(name) != Source.DECLARED) {
        result = result.with(name, earlier.value(name).text(), earlier.source(name));
      }
    }
    return result;
  }

  /** For readings with no true origin: the advance has ends only if they were declared. */
  public Declarations withoutOrigin() {
    return source("advance-range") == Source.DEFAULT
        ? with("advance-range", DeclaredValue.NONE, Source.DEFAULT)
        : this;
  }

  public Source source(String name) {
    return sources.getOrDefault(name, Source.DEFAULT);
  }

  /** The source of each value that is not a default. */
  public Map<String, Source> sources() {
    return sources;
  }

  /** The declarations that are looser than a figure in a specification. */
  public List<Waiver> waivers() {
    List<Waiver> waivers = new ArrayList<>();
    if (stepTolerance.low().compareTo(DEFAULTS.stepTolerance.low()) < 0
        || stepTolerance.high().compareTo(DEFAULTS.stepTolerance.high()) > 0) {
      waivers.add(waiver("step-tolerance", SS_CLAUSE));
    }
    // The nearer the limit, the more steps a UE may leave out.
    if (maxDeviation.compareTo(DEFAULTS.maxDeviation) < 0) {
      waivers.add(waiver("max-deviation", SS_CLAUSE));
    }
    if (fddTolerance.compareTo(DEFAULTS.fddTolerance) > 0) {
      waivers.add(waiver("fdd-tolerance", "TS 25.133 A.7.1.2"));
    }
    return List.copyOf(waivers);
  }

  private Waiver waiver(String name, String clause) {
    return new Waiver(name, value(name).text(), DEFAULTS.value(name).text(), clause);
  }

  /** What an SS test cannot show for want of a declaration, in sentences for people. */
  public List<String> untested() {
    return combining == Combining.ANY
        ? List.of(
            "The UE's way of combining commands is not declared, so it may follow any one command"
                + " of an update. A UE that loses some SS symbols, while others serve the same"
                + " slot, goes unnoticed. Declare combining to test every symbol.")
        : List.of();
  }

  /** Every declaration by name, as {@link #with(Map)} takes them. */
  public Map<String, String> asMap() {
    return text;
  }

  /** Each reading is within this of the truth. */
  public Chips uncertainty() {
    return uncertainty;
  }

  /** How far the clock that SS readings are taken by may be from the cell's, in ppm. */
  public BigDecimal clockError() {
    return clockError;
  }

  /** The most that {@link #clockError()} moves a reading in one sub-frame of 6400 chips. */
  public Chips drift() {
    return Chips.of(clockError.multiply(new BigDecimal("0.0064")));
  }

  /** Slots from a command to the first sub-frame in which it can act. */
  public int latency() {
    return latency;
  }

  /** Whether updates are counted from a configuration's first tick, not from SFN' 0. */
  public boolean fromActivation() {
    return updatePhase == UpdatePhase.ACTIVATION;
  }

  public UpdatePhase updatePhase() {
    return updatePhase;
  }

  public Combining combining() {
    return combining;
  }

  /** Whether the slots may restart at their average when the set of uplink slots changes. */
  public boolean realigns() {
    return realigns;
  }

  /** Where the UE must follow every command; empty if it must do so everywhere. */
  public Optional<Range> advanceRange() {
    return advanceRange;
  }

  /** The size of a step of nominally 1/8 chip. */
  public Range stepTolerance() {
    return stepTolerance;
  }

  public Chips maxDeviation() {
    return maxDeviation;
  }

  public Chips fachTolerance() {
    return fachTolerance;
  }

  public Chips fddTolerance() {
    return fddTolerance;
  }

  private DeclaredValue value(String name) {
    return new DeclaredValue(name, Objects.requireNonNull(text.get(name)));
  }

  /** Compares the values, whatever their sources. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Declarations that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }
}
