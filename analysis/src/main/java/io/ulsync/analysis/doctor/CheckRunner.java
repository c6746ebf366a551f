package io.ulsync.analysis.doctor;

import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.doctor.checks.Breach;
import io.ulsync.analysis.doctor.checks.Breach.Severity;
import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.analysis.doctor.checks.Conversation;
import io.ulsync.analysis.doctor.checks.ErrorChecks;
import io.ulsync.analysis.doctor.checks.Fixture;
import io.ulsync.analysis.doctor.checks.InterfaceCheck;
import io.ulsync.analysis.doctor.checks.LineChecks;
import io.ulsync.analysis.doctor.checks.RowChecks;
import io.ulsync.analysis.doctor.checks.RunChecks;
import io.ulsync.analysis.doctor.checks.SumChecks;
import io.ulsync.analysis.procedures.Analyses;
import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.standard.AtConsole;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.text.Prose;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs every check of the test interface on a device, and leaves the device ready for a run. */
final class CheckRunner {
  // Damage on the link does not come back in the same check every time. A breach does.
  private static final int TRIES = 3;

  // Each unanswered command costs a time-out. After this many, a check is not tried again; and
  // after this many such checks, the rest of their stage is left out.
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

  CheckRunner(Session session, boolean gentle) {
    this.session = session;
    this.gentle = gentle;
  }

  void run(DoctorOutput output) {
    List<ProcedureAnalysis> offered = Analyses.offeredBy(session.capabilities());
    List<InterfaceCheck> checks = checks(offered);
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
        output.busyWith(check.topic());
        topic.asked++;
        Optional<Breach> breach = ask(check.body()).flatMap(found -> decideSeverity(found, stage));
        breach.ifPresent(topic.breaches::add);
        unanswered += breach.filter(Breach::unanswered).isPresent() ? 1 : 0;
      }
    }
    if (!offered.isEmpty()) {
      attempt(device -> device.load(offered.get(0).fixture(), 0, List.of()));
    }
    print(output);
  }

  private List<InterfaceCheck> checks(List<ProcedureAnalysis> offered) {
    Capabilities can = session.capabilities();
    List<Fixture> declared = offered.stream().map(ProcedureAnalysis::fixture).toList();
    List<Fixture> all =
        Stream.of(Procedure.values()).map(mode -> Analyses.of(mode).fixture()).toList();
    List<InterfaceCheck> checks = new ArrayList<>(LineChecks.of(can, session.identity()));
    checks.addAll(RunChecks.of(can, declared));
    checks.addAll(RowChecks.of(declared));
    checks.addAll(SumChecks.of(can, declared));
    offered.forEach(procedure -> checks.addAll(procedure.interfaceChecks(can)));
    checks.addAll(ErrorChecks.of(declared, all));
    // These are the likeliest to make a device hang, so they come last.
    checks.sort(Comparator.comparing(check -> check.topic().equals(ErrorChecks.TOPIC)));
    return checks;
  }

  private Optional<Breach> ask(InterfaceCheck.Body body) {
    int unanswered = 0;
    for (int tries = 1; ; tries++) {
      Optional<Breach> breach = attempt(body);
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
          new Breach(Clause.IN_TIME, Severity.WARNING, String.valueOf(e.getMessage()), null, true);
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

  private Optional<Breach> decideSeverity(Breach breach, InterfaceCheck.Stage stage) {
    if (session.lost().isPresent()) {
      String lost = session.lost().get() + " Reset it before a run.";
      String gently = "With --gentle the doctor leaves this check out.";
      return Optional.of(
          stage == InterfaceCheck.Stage.ROUTINE
              ? breach.withSeverity(Severity.FIX, lost)
              : breach.withSeverity(Severity.WARNING, lost, gently));
    }
    if (!stage.canGiveFix() || breach.severity() == Severity.WARNING) {
      return Optional.of(breach.withSeverity(Severity.WARNING));
    }
    if (breach.severity() == Severity.FIX) {
      return Optional.of(breach);
    }
    String inSuite = breach.commandName().map(refusedInSuite()::get).orElse(null);
    if (inSuite != null) {
      return Optional.of(breach.withSeverity(Severity.FIX, inSuite));
    }
    return breach.severity() == Severity.NONE_UNLESS_IN_SUITE
        ? Optional.empty()
        : Optional.of(breach.withSeverity(Severity.WARNING));
  }

  /** By command, what became of a shipped scenario that the device does not take. */
  private Map<String, String> refusedInSuite() {
    if (refusedInSuite == null) {
      Map<String, String> refused = new HashMap<>();
      for (ShippedScenario scenario : ShippedScenario.pick(session.capabilities())) {
        Optional<Breach> refusal = ask(scenario::load);
        if (refusal.isPresent()) {
          String text =
              "In the shipped scenario " + scenario.id() + ": " + refusal.get().evidence();
          refusal.get().commandName().ifPresent(name -> refused.putIfAbsent(name, text));
          if (refusal.get().unanswered()) {
            break;
          }
        }
      }
      refusedInSuite = refused;
    }
    return refusedInSuite;
  }

  private void print(DoctorOutput output) {
    Set<Clause> toFix =
        topics.values().stream()
            .flatMap(topic -> topic.breaches.stream())
            .filter(breach -> breach.severity() == Severity.FIX)
            .map(Breach::clause)
            .collect(Collectors.toSet());
    topics.forEach((name, topic) -> print(output, name, topic, toFix));
    int skipped = topics.values().stream().mapToInt(topic -> topic.skipped).sum();
    if (skipped > 0) {
      String why = gentle ? "" : ", since the device stopped answering";
      output.note("Left out" + why + ": " + Prose.count(skipped, "check") + ".");
    }
  }

  private static void print(DoctorOutput output, String name, Topic topic, Set<Clause> toFix) {
    // A warning about a clause that has a FIX is the same bug, met by another check.
    Map<Clause, List<Breach>> byClause =
        topic.breaches.stream()
            .filter(one -> one.severity() == Severity.FIX || !toFix.contains(one.clause()))
            .sorted(Comparator.comparing(one -> one.severity() != Severity.FIX))
            .collect(
                Collectors.groupingBy(Breach::clause, LinkedHashMap::new, Collectors.toList()));
    for (List<Breach> alike : byClause.values()) {
      Breach first = alike.get(0);
      String more = alike.size() > 1 ? " And " + (alike.size() - 1) + " more like it." : "";
      if (first.severity() == Severity.FIX) {
        output.report(false, name, first.evidence() + more);
      } else {
        output.warn(name, first.evidence() + more);
      }
      output.note(first.clause().citation());
    }
    int stopped = topic.breaches.size();
    if (byClause.isEmpty() && topic.asked > stopped) {
      String rest = stopped == 0 ? "." : "; " + stopped + " must wait for a FIX.";
      output.report(true, name, Prose.count(topic.asked - stopped, "check") + " passed" + rest);
    }
  }
}
