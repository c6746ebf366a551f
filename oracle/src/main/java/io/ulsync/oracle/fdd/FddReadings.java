package io.ulsync.oracle.fdd;

import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement.Lacking;
import io.ulsync.oracle.Trace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the values of an FDD trace into times, gaps and refusals. A UE may refuse an optional
 * channel or feature, but must then do so in every configuration. Otherwise it could refuse just
 * the values that it gets wrong.
 */
final class FddReadings {
  private record Reading(FddConfiguration configuration, FddEvent event, long time, long origin) {}

  private final List<Reading> readings = new ArrayList<>();
  private final List<String> missing = new ArrayList<>();

  /** The first configuration in which each event was refused, and in which it was not. */
  private final Map<FddEvent, FddConfiguration> refusedEvents = new EnumMap<>(FddEvent.class);

  private final Map<FddEvent, FddConfiguration> givenEvents = new EnumMap<>(FddEvent.class);

  /** The same for each parameter that was set to switch a feature on. */
  private final Map<FddParameter, FddConfiguration> refusedFeatures =
      new EnumMap<>(FddParameter.class);

  private final Map<FddParameter, FddConfiguration> takenFeatures =
      new EnumMap<>(FddParameter.class);
  private final FddSequence sequence;
  private final Map<String, Long> values;

  FddReadings(FddSequence sequence, Map<String, Long> values) {
    this.sequence = sequence;
    this.values = values;
    Set<FddParameter> refused = EnumSet.noneOf(FddParameter.class);
    for (FddConfiguration configuration : sequence.configurations()) {
      for (FddParameter parameter : configuration.set()) {
        if (spoils(configuration, parameter)) {
          refused.add(parameter);
        } else {
          refused.remove(parameter);
        }
      }
      configuration.events().forEach(event -> sort(configuration, event, refused));
    }
  }

  /** Whether a refusal of this parameter keeps the events that depend on it from being judged. */
  private boolean spoils(FddConfiguration configuration, FddParameter parameter) {
    boolean refused = isRefused(configuration.nameOf(parameter));
    if (parameter.feature().isEmpty()) {
      return refused;
    }
    // A UE without the feature has it off, whether or not it takes the line that says so.
    boolean on = configuration.get(parameter) != parameter.unset();
    if (on) {
      (refused ? refusedFeatures : takenFeatures).putIfAbsent(parameter, configuration);
    }
    return refused && on;
  }

  private boolean isRefused(String name) {
    return values.getOrDefault(name, Trace.MISSING) == Trace.REFUSED;
  }

  private void sort(FddConfiguration configuration, FddEvent event, Set<FddParameter> refused) {
    List<FddParameter> lacking =
        refused.isEmpty()
            ? List.of()
            : event.parameters().stream().filter(refused::contains).toList();
    Long time = values.get(configuration.nameOf(event));
    if (Long.valueOf(Trace.REFUSED).equals(time)
        || lacking.stream().anyMatch(parameter -> parameter.feature().isEmpty())) {
      // Without its feature even a channel that every UE has may be refused.
      if (lacking.stream().allMatch(parameter -> parameter.feature().isEmpty())) {
        refusedEvents.putIfAbsent(event, configuration);
      }
    } else if (lacking.isEmpty()) {
      take(configuration, event, time);
    }
  }

  private void take(FddConfiguration configuration, FddEvent event, @Nullable Long time) {
    givenEvents.putIfAbsent(event, configuration);
    // Without its reference an event cannot be judged; the reference counts as missing itself.
    long origin =
        event
            .reference()
            .map(other -> values.getOrDefault(configuration.nameOf(other), Trace.MISSING))
            .orElse(0L);
    if (time == null) {
      missing.add(
          "the " + event.label() + (configuration.tick().isEmpty() ? "" : in(configuration)));
    } else if (origin != Trace.MISSING && origin != Trace.REFUSED) {
      readings.add(new Reading(configuration, event, time, origin));
    }
  }

  private static String in(FddConfiguration configuration) {
    return configuration.parameters().isEmpty()
        ? " with the defaults"
        : " with " + configuration.spell(configuration.parameters().keySet());
  }

  List<EventCheck> checks(Declarations declarations) {
    return readings.stream()
        .map(one -> EventCheck.of(one.configuration, one.event, one.time, one.origin, declarations))
        .toList();
  }

  /** Names each reading that is neither there nor refused. */
  List<String> missing() {
    return missing;
  }

  /** Whether the UE has any of the events that the scenario is about. */
  boolean applies() {
    return !Collections.disjoint(sequence.claims(), givenEvents.keySet());
  }

  /** A refusal that the test interface does not allow, if there is one, as a sentence's start. */
  Optional<String> wrongRefusal() {
    Stream<String> events =
        refusedEvents.entrySet().stream()
            .filter(entry -> !mayLack(entry.getKey()))
            .map(
                entry ->
                    refusal(
                        entry.getKey().label(), entry.getValue(), givenEvents.get(entry.getKey())));
    Stream<String> features =
        refusedFeatures.entrySet().stream()
            .filter(entry -> takenFeatures.containsKey(entry.getKey()))
            .map(
                entry ->
                    refusal(
                        entry.getKey().feature().orElseThrow(),
                        entry.getValue(),
                        takenFeatures.get(entry.getKey())));
    return Stream.concat(events, features).findFirst();
  }

  private boolean mayLack(FddEvent event) {
    return event.optional() && !givenEvents.containsKey(event);
  }

  private static String refusal(
      String what, FddConfiguration refused, @Nullable FddConfiguration given) {
    return "The UE refuses the "
        + what
        + in(refused)
        + (given == null ? "" : ", but not" + in(given));
  }

  Lacking lacking() {
    Stream<String> channels =
        refusedEvents.keySet().stream().filter(this::mayLack).map(FddEvent::channel);
    Stream<String> features =
        refusedFeatures.keySet().stream()
            .filter(parameter -> !takenFeatures.containsKey(parameter))
            .flatMap(parameter -> parameter.feature().stream());
    List<String> names = Stream.concat(channels, features).distinct().toList();
    List<String> skipped =
        sequence.events().stream()
            .filter(event -> !givenEvents.containsKey(event))
            .map(event -> event.rule().id())
            .toList();
    return names.isEmpty() ? Lacking.NOTHING : new Lacking(names, skipped);
  }
}
