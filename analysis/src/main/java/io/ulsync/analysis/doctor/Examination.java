package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.standard.AtConsole;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts every check of the test interface to a device, and leaves it as a run would find it. */
final class Examination {
  // Damage on the link does not come back in the same check every time. A breach does.
  private static final int TRIES = 3;

  // Each costs a time-out: this many tries at one check, and this many checks of one stage.
  private static final int MOST_UNANSWERED = 2;

  private final Session session;
  private final boolean gentle;
  private final Map<String, Topic> topics = new LinkedHashMap<>();
  private @Nullable Conversation conversation;
  private @Nullable Map<String, String> refusedInSuite;

  private static final class Topic {
    final List<Breach> breaches = new ArrayList<>();
    int asked;
    int skipped;
  }

  Examination(Session session, boolean gentle) {
    this.session = session;
    this.gentle = gentle;
  }

  void conduct(Chart chart) {
    List<InterfaceCheck> checks = checks();
    checks.forEach(check -> topics.putIfAbsent(check.topic(), new Topic()));
    for (InterfaceCheck.Stage stage : InterfaceCheck.Stage.values()) {
      int unanswered = 0;
      for (InterfaceCheck check : checks.stream().filter(each -> each.stage() == stage).toList()) {
        Topic topic = Objects.requireNonNull(topics.get(check.topic()));
        if (unanswered == MOST_UNANSWERED
            || session.lost().isPresent()
            || (gentle && stage != InterfaceCheck.Stage.ROUTINE)) {
          topic.skipped++;
          continue;
        }
        chart.busyWith(check.topic());
        topic.asked++;
        Optional<Breach> breach = ask(check).flatMap(found -> weigh(found, stage));
        breach.ifPresent(topic.breaches::add);
        unanswered += breach.filter(Breach::unanswered).isPresent() ? 1 : 0;
      }
    }
    Specimen.of(session.capabilities()).stream()
        .findFirst()
        .ifPresent(specimen -> attempt(device -> device.load(specimen, 0, List.of())));
    print(chart);
  }

  private List<InterfaceCheck> checks() {
    Capabilities can = session.capabilities();
    return Stream.of(
            LineChecks.of(can, session.identity()),
            RunChecks.of(can),
            RowChecks.of(can),
            SumChecks.of(can),
            SsRanges.of(can),
            SymbolChecks.of(can),
            StorageChecks.of(can),
            FrameModeChecks.of(can),
            ErrorChecks.of(can))
        .flatMap(List::stream)
        .toList();
  }

  private Optional<Breach> ask(InterfaceCheck check) {
    int unanswered = 0;
    for (int tries = 1; ; tries++) {
      Optional<Breach> breach = attempt(check.body());
      unanswered += breach.filter(Breach::unanswered).isPresent() ? 1 : 0;
      if (breach.isEmpty()
          || tries == TRIES
          || unanswered == MOST_UNANSWERED
          || session.lost().isPresent()) {
        return breach;
      }
    }
  }

  private Optional<Breach> attempt(InterfaceCheck.Body body) {
    Breach breach;
    try {
      if (conversation == null) {
        conversation =
            new Conversation(
                AtConsole.of(session.device().orElseThrow(() -> new IOException("It is lost."))));
      }
      body.ask(conversation);
      return Optional.empty();
    } catch (Breach e) {
      breach = e;
    } catch (IOException e) {
      breach =
          new Breach(Clause.IN_TIME, Weight.WARNING, String.valueOf(e.getMessage()), "AT", true);
    }
    if ((!settles() || breach.unanswered()) && session.lost().isEmpty()) {
      conversation = null;
      session.restore();
    }
    return Optional.of(breach);
  }

  private boolean settles() {
    try {
      if (conversation != null) {
        conversation.settle();
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private Optional<Breach> weigh(Breach breach, InterfaceCheck.Stage stage) {
    if (session.lost().isPresent()) {
      boolean routine = stage == InterfaceCheck.Stage.ROUTINE;
      return Optional.of(
          breach.weighing(
              routine ? Weight.FIX : Weight.WARNING,
              session.lost().get()
                  + " Reset it before a run."
                  + (routine ? "" : " With --gentle the doctor leaves this check out.")));
    }
    if (!stage.canGiveFix() || breach.weight() == Weight.WARNING) {
      return Optional.of(breach.weighing(Weight.WARNING, ""));
    }
    if (breach.weight() == Weight.FIX) {
      return Optional.of(breach);
    }
    String inSuite = refusedInSuite().get(Specimen.name(breach.command()));
    if (inSuite != null) {
      return Optional.of(breach.weighing(Weight.FIX, inSuite));
    }
    return breach.weight() == Weight.NONE_UNLESS_IN_SUITE
        ? Optional.empty()
        : Optional.of(breach.weighing(Weight.WARNING, ""));
  }

  /** By command, what became of a shipped scenario that the device does not take. */
  private Map<String, String> refusedInSuite() {
    if (refusedInSuite == null) {
      refusedInSuite = new HashMap<>();
      for (ShippedScenario scenario : ShippedScenario.pick(session.capabilities())) {
        Optional<Breach> refusal = ask(InterfaceCheck.routine("", scenario::load));
        if (refusal.isPresent()) {
          refusedInSuite.putIfAbsent(
              Specimen.name(refusal.get().command()),
              "In the shipped scenario " + scenario.id() + ": " + refusal.get().evidence());
          if (refusal.get().unanswered()) {
            break;
          }
        }
      }
    }
    return refusedInSuite;
  }

  private void print(Chart chart) {
    Set<Clause> cited = new HashSet<>();
    Set<Clause> toFix =
        topics.values().stream()
            .flatMap(topic -> topic.breaches.stream())
            .filter(breach -> breach.weight() == Weight.FIX)
            .map(Breach::clause)
            .collect(Collectors.toSet());
    topics.forEach(
        (name, topic) -> {
          Map<Clause, List<Breach>> byClause =
              topic.breaches.stream()
                  // A warning of what must be fixed anyway is only that breach in another's way.
                  .filter(
                      breach -> breach.weight() == Weight.FIX || !toFix.contains(breach.clause()))
                  .sorted(Comparator.comparing(breach -> breach.weight() != Weight.FIX))
                  .collect(
                      Collectors.groupingBy(
                          Breach::clause, LinkedHashMap::new, Collectors.toList()));
          byClause.forEach((clause, alike) -> print(chart, name, alike, cited.add(clause)));
          int stopped = topic.breaches.size();
          if (byClause.isEmpty() && topic.asked > stopped) {
            chart.report(
                true,
                name,
                Prose.count(topic.asked - stopped, "check")
                    + " passed"
                    + (stopped == 0 ? "." : "; " + stopped + " must wait for a FIX."));
          }
        });
    int skipped = topics.values().stream().mapToInt(topic -> topic.skipped).sum();
    if (skipped > 0) {
      chart.note(
          "Left out"
              + (gentle ? ": " : ", since the device stopped answering: ")
              + Prose.count(skipped, "check")
              + ".");
    }
  }

  private static void print(Chart chart, String topic, List<Breach> alike, boolean quoting) {
    Breach first = alike.get(0);
    String text =
        first.evidence()
            + (alike.size() > 1 ? " And " + (alike.size() - 1) + " more like it." : "")
            + (quoting ? "" : " Line " + first.clause().line() + " again.");
    if (first.weight() == Weight.FIX) {
      chart.report(false, topic, text);
    } else {
      chart.warn(topic, text);
    }
    if (quoting) {
      chart.note(first.clause().citation());
    }
  }
}
