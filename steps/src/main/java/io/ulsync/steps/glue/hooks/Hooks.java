package io.ulsync.steps.glue.hooks;

import io.cucumber.java.After;
import io.cucumber.java.AfterAll;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import io.cucumber.java.Status;
import io.ulsync.oracle.TestCase;
import io.ulsync.steps.Call;
import io.ulsync.steps.StepShares;
import io.ulsync.steps.run.PlatformRun;
import io.ulsync.steps.suite.Compilation;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * Hands a scenario's plan on: to {@code ulsync}, which checks every scenario before it runs any, or
 * else straight to the bench, within the scenario's last step.
 */
public final class Hooks {
  private static final ThreadLocal<@Nullable Hooks> CURRENT = new ThreadLocal<>();

  private final StepShares shares;

  /** The scenario that has yet to run on the bench; null while {@code ulsync} compiles. */
  private @Nullable TestCase pending;

  public Hooks(Call call) {
    shares = new StepShares(call);
  }

  @Before
  public void begin(Scenario scenario) {
    if (Compilation.full()) {
      throw new TestAbortedException();
    }
    if (!Compilation.active()) {
      pending = PlatformRun.scenario(scenario.getUri(), scenario.getLine());
    }
    CURRENT.set(this);
  }

  /** Is called as the last part of each step, so what it throws fails that step. */
  static void endStep() {
    Hooks hooks = CURRENT.get();
    if (hooks != null) {
      int ended = hooks.shares.endStep();
      if (hooks.pending != null && ended == hooks.pending.steps().size()) {
        hooks.run(hooks.pending);
      }
    }
  }

  /** Also runs a scenario whose steps {@link StepBackend} could not reach. */
  @After
  public void end(Scenario scenario) {
    CURRENT.remove();
    if (scenario.getStatus() == Status.PASSED) {
      if (pending != null) {
        run(pending);
      } else {
        Compilation.offer(scenario.getUri(), scenario.getLine(), shares::complete);
      }
    }
  }

  private void run(TestCase scenario) {
    pending = null;
    PlatformRun.run(shares.complete(scenario));
  }

  @AfterAll
  public static void finish() {
    if (!Compilation.active()) {
      PlatformRun.finish();
    }
  }
}
