package io.ulsync.oracle;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A judge whose own failure is a verdict of ERROR, which blames neither the UE nor the link. */
public final class GuardedJudge implements Judge {
  private @Nullable Judge judge;
  private String failure = "";

  public GuardedJudge(Plan plan, Declarations declarations, BandListener bands) {
    try {
      judge = plan.newJudge(declarations, bands);
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  /** As {@link Plan#judge}, under the guard. */
  public static Judgement judge(Plan plan, Trace trace, Declarations declarations) {
    Judge judge = new GuardedJudge(plan, declarations, BandListener.NONE);
    for (int tick = 0; tick < trace.to(); tick++) {
      judge.row(trace.row(tick));
    }
    return judge.finish(trace.values());
  }

  @Override
  public void row(long[] readings) {
    try {
      if (judge != null) {
        judge.row(readings);
      }
    } catch (RuntimeException e) {
      fail(e);
    }
  }

  @Override
  public Judgement finish(Map<String, Long> values) {
    try {
      if (judge != null) {
        return judge.finish(values);
      }
    } catch (RuntimeException e) {
      fail(e);
    }
    return Judgement.of(
        Verdict.ERROR,
        "The harness could not judge the readings ("
            + failure
            + "). This says nothing about the UE. The trace is stored: send it with a bug report.");
  }

  private void fail(RuntimeException e) {
    judge = null;
    failure = e.toString();
  }
}
