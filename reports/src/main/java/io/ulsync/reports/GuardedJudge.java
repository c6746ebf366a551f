package io.ulsync.reports;

import io.ulsync.oracle.Judge;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A judge whose own failure is a verdict of ERROR, so that the readings are still stored. */
final class GuardedJudge implements Judge {
  private @Nullable Judge judge;
  private String failure = "";

  GuardedJudge(Supplier<Judge> source) {
    try {
      judge = source.get();
    } catch (RuntimeException e) {
      fail(e);
    }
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
