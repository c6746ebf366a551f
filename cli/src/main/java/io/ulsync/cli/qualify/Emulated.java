package io.ulsync.cli.qualify;

import io.ulsync.drivers.Outcome;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;

/** An emulator in this process, behind the same AT text and driver as any device. */
public final class Emulated implements AutoCloseable {
  private final Session session;
  private final Declarations declarations;

  /** The emulator is judged under {@code declarations}. */
  public Emulated(UeSettings settings, Declarations declarations) {
    this.declarations = declarations;
    try {
      session =
          Session.open(
              StandardDevice.inProcess(new Emulator(settings)::receive),
              new RetryPolicy(1, Duration.ZERO),
              Transcript.discarding());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An emulator whose maker declares its latency and update phase truthfully. */
  public static Emulated declared(UeSettings settings) {
    return new Emulated(
        settings,
        Declarations.defaults()
            .with("latency", settings.get("latency"))
            .with("update-phase", settings.get("update-phase")));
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
