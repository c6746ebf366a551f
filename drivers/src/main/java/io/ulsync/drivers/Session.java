package io.ulsync.drivers;

import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs plans on one device. A link fault leads to a bounded repeat, and no repeat turns a FAIL into
 * a PASS. An interrupt ends a run with {@link CancellationException}.
 */
public final class Session implements AutoCloseable {
  private static final int SILENT_SCENARIOS = 3;
  private static final long PAUSE_MILLIS = 250;

  private final Connector connector;
  private final RetryPolicy policy;
  private final Transcript transcript;
  private final Identity identity;
  private final Capabilities capabilities;
  private @Nullable Device device;
  private @Nullable String lost;
  private int silentScenarios;

  private Session(Connector connector, RetryPolicy policy, Transcript transcript, Device device) {
    this.connector = connector;
    this.policy = policy;
    this.transcript = transcript;
    this.device = device;
    identity = device.identity();
    capabilities = device.capabilities();
  }

  public static Session open(Connector connector, RetryPolicy policy, Transcript transcript)
      throws IOException {
    return new Session(connector, policy, transcript, connector.connect(transcript));
  }

  public Identity identity() {
    return identity;
  }

  public Capabilities capabilities() {
    return capabilities;
  }

  /** A warning, if the device has left part of its identity unknown. */
  public Optional<String> caveat() {
    List<String> unknown =
        Stream.of(
                Map.entry("maker", identity.maker()),
                Map.entry("model", identity.model()),
                Map.entry("firmware", identity.firmware()),
                Map.entry("serial number", identity.serial()))
            .filter(field -> field.getValue().equals(Identity.UNKNOWN))
            .map(Map.Entry::getKey)
            .toList();
    return unknown.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Warning: the device does not give its "
                + String.join(" or its ", unknown)
                + ", so --resume and merge may take another device or build for this one. Let it"
                + " answer AT+CGMI, AT+CGMM, AT+CGMR and AT+CGSN, or give its profile an"
                + " identify.");
  }

  /** Why the device is gone for good, if it is. */
  public Optional<String> lost() {
    return Optional.ofNullable(lost);
  }

  /**
   * Runs one plan, fitted to the UE. Whatever the link or the driver does, this returns an outcome.
   */
  public Outcome run(Plan plan, Declarations declarations) {
    return run(new Trial(plan.fittedTo(declarations), declarations, transcript));
  }

  /**
   * Runs a plan for its readings, which are not judged. What crosses the link stays in the
   * transcript for the next scenario.
   */
  public Outcome probe(Plan plan) {
    // Under this uncertainty nothing passes or fails, so readings without a checksum are read
    // twice.
    Declarations blind =
        Declaration.UNCERTAINTY.declare(Declarations.defaults(), Declaration.MAX_CHIPS);
    return run(new Trial(plan, blind, Transcript.discarding()));
  }

  private Outcome run(Trial trial) {
    while (device != null && trial.spoiled() < policy.attempts()) {
      try {
        Optional<Outcome> outcome = trial.attempt(device);
        if (outcome.isPresent()) {
          silentScenarios = outcome.get().tries().isEmpty() ? silentScenarios : 0;
          return outcome.get();
        }
      } catch (CancellationException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        transcript.note(describe(e));
        restore();
        trial.spoil(describe(e), e instanceof NoAnswerException);
      }
    }
    silentScenarios = trial.silent() ? silentScenarios + 1 : 0;
    if (device != null && silentScenarios >= SILENT_SCENARIOS) {
      giveUp("It timed out in every attempt at " + SILENT_SCENARIOS + " scenarios in a row.");
    }
    return trial.abandon(lost);
  }

  private static String describe(Exception e) {
    return e instanceof IOException && e.getMessage() != null
        ? e.getMessage()
        : "The driver failed: " + e;
  }

  /** The device in hand, to talk to between plans. It may be another after {@link #restore}. */
  public Optional<Device> device() {
    return Optional.ofNullable(device);
  }

  /** Gets back in step with the device, or reopens it, or gives it up as {@link #lost}. */
  public void restore() {
    if (!recovers()) {
      close();
      reopen();
    }
    if (device == null) {
      return;
    }
    if (!device.identity().equals(identity)) {
      giveUp(
          "Another device answers now (" + device.identity() + "), and a run is about one device.");
    } else if (!device.capabilities().equals(capabilities)) {
      // Otherwise the scenarios that it has stopped offering would count as not applicable.
      giveUp("It came back with other capabilities. Check its test mode.");
    }
  }

  private boolean recovers() {
    try {
      return device != null && device.recover();
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      transcript.note("Reopening, since it did not get back in step: " + describe(e));
      return false;
    }
  }

  private void reopen() {
    long deadline = System.nanoTime() + policy.reconnect().toNanos();
    while (true) {
      try {
        device = connector.connect(transcript);
        return;
      } catch (CancellationException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        if (System.nanoTime() - deadline >= 0) {
          giveUp(describe(e));
          return;
        }
      }
      try {
        Thread.sleep(PAUSE_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      }
    }
  }

  private void giveUp(String why) {
    lost = "The device is lost. " + why;
    transcript.note(lost);
    close();
  }

  @Override
  public void close() {
    Device closing = device;
    device = null;
    if (closing != null) {
      // Teardown runs after an interrupt too.
      boolean interrupted = Thread.interrupted();
      try {
        closing.close();
      } catch (RuntimeException e) {
        transcript.note("Teardown was cut short: " + e);
      } finally {
        if (interrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}
