package io.ulsync.analysis.qualify;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.choice.Combining;
import io.ulsync.steps.run.ChoiceProbe;
import io.ulsync.steps.run.LatencyProbe;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** An emulator in this process, behind the same AT text and driver as any device. */
public final class Emulated implements AutoCloseable {
  private final Session session;
  private final Declarations declarations;

  /** The emulator is judged under {@code declarations}. */
  public Emulated(UeSettings settings, Declarations declarations) {
    this(settings, session -> declarations);
  }

  private Emulated(UeSettings settings, Function<Session, Declarations> declare) {
    try {
      session =
          Session.open(
              StandardDevice.inProcess(new Emulator(settings)::receive),
              new RetryPolicy(1, Duration.ZERO),
              Transcript.discarding());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    declarations = declare.apply(session);
  }

  /** The declarations that are also settings of the emulator, with the same values. */
  public static List<Declaration<?>> choices() {
    return Stream.concat(
            Stream.of(Procedure.values())
                .flatMap(procedure -> Declaration.probedIn(procedure).stream()),
            Stream.of(Declaration.UPDATE_PHASE, Declaration.REALIGNS, Declaration.ADVANCE_RANGE))
        .toList();
  }

  /** An emulator whose maker declares truthfully all that can be declared. */
  public static Emulated declared(UeSettings settings) {
    Declarations declarations = Declarations.defaults();
    for (Declaration<?> choice : choices()) {
      declarations = declarations.with(choice.name(), settings.get(choice.name()));
    }
    String combining = settings.get(Declaration.COMBINING.name());
    return new Emulated(
        settings,
        combining.equals("random")
            ? Declaration.COMBINING.declare(declarations, Combining.ANY)
            : declarations.with(Declaration.COMBINING.name(), combining));
  }

  /**
   * An emulator as a run with no flag meets it: nothing is declared, and the probes measure what
   * they can.
   */
  static Emulated undeclared(UeSettings settings) {
    return new Emulated(settings, Emulated::probed);
  }

  private static Declarations probed(Session session) {
    Declarations found =
        LatencyProbe.run(session, Declarations.defaults()).applyTo(Declarations.defaults());
    for (Procedure procedure : ChoiceProbe.offeredBy(session)) {
      found = ChoiceProbe.run(procedure, session, found).orElse(found);
    }
    return found;
  }

  public Outcome run(Plan plan) {
    return session.run(plan, declarations);
  }

  public Judgement judge(Plan plan) {
    return run(plan).judge(declarations);
  }

  @Override
  public void close() {
    session.close();
  }
}
