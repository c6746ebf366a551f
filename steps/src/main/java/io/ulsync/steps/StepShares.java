package io.ulsync.steps;

import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.fdd.FddEvent;
import java.util.ArrayList;
import java.util.List;

/** Notes what each step adds to a {@link Call}, so that a report can mark the step that failed. */
public final class StepShares {
  private final Call call;
  private final List<TestCase.Share> shares = new ArrayList<>();
  private int ticks;
  private int claims;
  private int events;

  /** The plan so far. Its ticks count from the start of the prelude, if there is one. */
  record Extent(int ticks, int ticksSent, List<ExpectedShift> claims, List<FddEvent> events) {}

  public StepShares(Call call) {
    this.call = call;
  }

  /** Gives all that was added since the previous step to one more step. Returns their number. */
  public int endStep() {
    Extent now = call.extent();
    List<ExpectedShift> limits = new ArrayList<>(now.claims().subList(claims, now.claims().size()));
    limits.removeIf(claim -> claim.limit() == null);
    List<String> rules = new ArrayList<>();
    List<String> implied = new ArrayList<>();
    for (FddEvent event : now.events().subList(events, now.events().size())) {
      rules.add(event.rule().id());
      event.reference().ifPresent(reference -> implied.add(reference.rule().id()));
    }
    shares.add(new TestCase.Share(ticks, Math.max(ticks, now.ticksSent()), limits, rules, implied));
    ticks = now.ticks();
    claims = now.claims().size();
    events = now.events().size();
    return shares.size();
  }

  /** The scenario with the plan of the call, and with each step's share in it. */
  public TestCase complete(TestCase scenario) {
    Plan plan = call.plan().orElse(null);
    int prelude = plan == null ? 0 : plan.prelude().map(Plan::ticks).orElse(0);
    List<TestCase.Share> judged = new ArrayList<>();
    for (TestCase.Share share : shares) {
      int from = Math.max(0, share.from() - prelude);
      int to = Math.max(0, share.to() - prelude);
      judged.add(new TestCase.Share(from, to, share.limits(), share.rules(), share.impliedRules()));
    }
    return scenario.withPlan(plan).withShares(judged);
  }
}
