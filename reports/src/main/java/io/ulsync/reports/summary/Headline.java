package io.ulsync.reports.summary;

import io.ulsync.oracle.Verdict;
import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.store.DeviceInfo;
import io.ulsync.reports.store.Selection;
import io.ulsync.reports.text.Text;
import io.ulsync.reports.view.RunView;
import io.ulsync.reports.view.ScenarioView;
import java.util.ArrayList;
import java.util.List;

/** The run's verdict in one sentence, which claims no more than was tested. */
public final class Headline {
  private Headline() {}

  public static String of(RunView run) {
    if (run.running().isPresent()) {
      return soFar(run);
    }
    DeviceInfo device = run.info().device();
    boolean named =
        device != null && !device.firmware().isBlank() && !device.firmware().equals("unknown");
    String subject =
        run.emulator()
            ? "The emulator"
            : device != null && named
                ? "Firmware " + Text.shortened(device.firmware(), 60)
                : "The device";
    int passed = run.with(Verdict.PASS).size();
    return switch (run.verdict()) {
      case FAIL ->
          subject
              + " fails "
              + run.with(Verdict.FAIL).size()
              + " of "
              + Prose.count(run.rows().size(), "scenario")
              + consequence(run);
      case PASS -> subject + " passes " + passing(run, passed) + caveat(run);
      case NOT_APPLICABLE ->
          run.rows().isEmpty()
              ? "Nothing was tested: this run has no scenario."
              : "Nothing was tested: no scenario applies to this device.";
      case ERROR, INCONCLUSIVE ->
          "No decision yet: nothing failed, but "
              + undecided(run)
              + " of "
              + Prose.count(run.rows().size(), "scenario")
              + " could not be judged.";
    };
  }

  private static String consequence(RunView run) {
    if (run.with(Verdict.FAIL).stream().allMatch(ScenarioView::restsOnAssumption)) {
      return ", but only against assumptions of ours. Check the declarations.";
    }
    return run.emulator() ? "." : ", and is not ready for certification.";
  }

  private static String passing(RunView run, int passed) {
    String scenarios = passed == 1 ? "the one scenario" : "all " + passed + " scenarios";
    if (run.partial()) {
      return scenarios + " judged here, a part of the suite.";
    }
    if (!run.info().selection().features().isEmpty()) {
      return scenarios
          + " judged here, which "
          + (passed == 1 ? "is" : "are")
          + " not the shipped suite.";
    }
    String applying =
        passed == run.rows().size()
            ? ""
            : passed == 1 ? " that applies to it" : " that apply to it";
    return scenarios
        + applying
        + (run.emulator() || !run.waivers().isEmpty()
            ? "."
            : ". Nothing here holds it back from certification.");
  }

  private static String caveat(RunView run) {
    int waivers = run.waivers().size();
    return waivers == 0
        ? ""
        : " It was judged under " + Prose.count(waivers, "waiver") + ", so this is no full pass.";
  }

  private static String soFar(RunView run) {
    int failed = run.with(Verdict.FAIL).size();
    return "No verdict yet: "
        + (run.rows().size() - run.notRun().size())
        + " of "
        + Prose.count(run.rows().size(), "scenario")
        + " done, and "
        + (failed == 0 ? "none has" : failed + (failed == 1 ? " has" : " have"))
        + " failed.";
  }

  private static long undecided(RunView run) {
    return run.rows().stream().filter(row -> row.verdict().compareTo(Verdict.PASS) > 0).count();
  }

  /** Why a partial run is one. */
  static String coverage(RunView run) {
    Selection selection = run.info().selection();
    List<String> reasons = new ArrayList<>();
    if (!selection.tags().isEmpty()) {
      reasons.add("tags " + Text.shortened(selection.tags(), 80));
    }
    if (selection.shard() > 0 && selection.shards() > 1) {
      reasons.add("shard " + selection.shard() + " of " + selection.shards());
    }
    if (!run.complete()) {
      reasons.add("incomplete, " + run.notRun().size() + " not run");
    }
    return "It covers "
        + (run.rows().size() - run.notRun().size())
        + " of the suite's "
        + Prose.count(selection.suiteSize(), "scenario")
        + (reasons.isEmpty() ? "." : " (" + String.join("; ", reasons) + ").");
  }
}
