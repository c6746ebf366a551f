package io.ulsync.cli.console;

import io.ulsync.drivers.text.InputException;
import io.ulsync.oracle.Verdict;
import io.ulsync.radio.format.RecordingException;
import io.ulsync.reports.disk.ReportException;
import io.ulsync.reports.store.RunFolder;
import io.ulsync.reports.store.RunInfo;
import io.ulsync.reports.store.ScenarioResult;
import io.ulsync.steps.suite.SuiteException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** The exit statuses, and how verdicts and errors lead to them. */
public final class Exit {
  public static final int OK = 0;
  public static final int FAIL = 1;
  public static final int USAGE = 2;
  public static final int OTHER = 3;

  private Exit() {}

  /**
   * A FAIL that the run lists as known counts as a PASS here, so that a job can gate on new ones.
   */
  public static int of(RunFolder run, List<ScenarioResult> results) {
    RunInfo info = run.info();
    List<Verdict> gating =
        results.stream()
            .map(result -> info.isKnownFailure(result) ? Verdict.PASS : result.verdict())
            .toList();
    return switch (info.selection().verdict(gating)) {
      case PASS -> OK;
      case FAIL -> FAIL;
      case NOT_APPLICABLE, INCONCLUSIVE, ERROR -> OTHER;
    };
  }

  public static int report(Throwable error, Terminal terminal) {
    if (error instanceof UsageException
        || error instanceof SuiteException
        || error instanceof InputException
        || error instanceof RecordingException
        || error instanceof ReportException) {
      terminal.error(String.valueOf(error.getMessage()));
      return USAGE;
    }
    if (error instanceof IOException || error instanceof UncheckedIOException) {
      terminal.error(String.valueOf(error.getMessage()));
    } else if (System.getenv("ULSYNC_DEBUG") == null) {
      terminal.error(
          "Internal error: " + error + ". Set ULSYNC_DEBUG=1 to see where, and report it.");
    } else {
      error.printStackTrace(terminal.errors());
    }
    return OTHER;
  }
}
