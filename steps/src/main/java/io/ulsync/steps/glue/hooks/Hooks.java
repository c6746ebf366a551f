package io.ulsync.steps.glue.hooks;

import io.cucumber.java.After;
import io.cucumber.java.AfterAll;
import io.cucumber.java.Before;
import io.cucumber.java.Scenario;
import io.cucumber.java.Status;
import io.ulsync.oracle.Plan;
import io.ulsync.steps.Call;
import io.ulsync.steps.run.PlatformRun;
import io.ulsync.steps.suite.Compilation;
import org.opentest4j.TestAbortedException;

/**
 * Hands a scenario's plan on: to {@code ulsync}, which checks every scenario before it runs any, or
 * else straight to the bench.
 */
public final class Hooks {
  private final Call call;

  public Hooks(Call call) {
    this.call = call;
  }

  @Before
  public void stopIfFull() {
    if (Compilation.full()) {
      throw new TestAbortedException();
    }
  }

  @After
  public void handOver(Scenario scenario) {
    if (scenario.getStatus() == Status.PASSED) {
      Plan plan = call.plan().orElse(null);
      if (!Compilation.offer(plan)) {
        PlatformRun.run(scenario.getUri(), scenario.getLine(), plan);
      }
    }
  }

  @AfterAll
  public static void finish() {
    if (!Compilation.active()) {
      PlatformRun.finish();
    }
  }
}
