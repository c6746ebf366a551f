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
    String firmware =
        device == null || device.firmware().isBlank() || device.firmware().equals("unknown")
            ? "The device"
            : "Firmware " + Text.shortened(device.firmware(), 60);
    String subject = run.emulator() ? "The emulator" : firmware;
    return switch (run.verdict()) {
      case FAIL ->
          subject + " fails " + share(run.with(Verdict.FAIL).size(), run) + consequence(run);
      case PASS -> subject + " passes " + passing(run, run.with(Verdict.PASS).size()) + caveat(run);
      case NOT_APPLICABLE ->
          run.rows().isEmpty()
              ? "Nothing was tested: this run has no scenario."
              : "Nothing was tested: no scenario applies to this device.";
      case ERROR, INCONCLUSIVE ->
          "No decision yet: nothing failed, but "
              + share(undecided(run), run)
              + " could not be judged.";
    };
  }

  /** Such as "3 of 58 scenarios". */
  private static String share(long count, RunView run) {
    return count + " of " + Prose.count(run.rows().size(), "scenario");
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
      String verb = passed == 1 ? "is" : "are";
      return scenarios + " judged here, which " + verb + " not the shipped suite.";
    }
    if (passed < run.rows().size()) {
      scenarios += passed == 1 ? " that applies to it" : " that apply to it";
    }
    boolean qualified = run.emulator() || !run.waivers().isEmpty();
    return scenarios + (qualified ? "." : ". Nothing here holds it back from certification.");
  }

  private static String caveat(RunView run) {
    int waivers = run.waivers().size();
    return waivers == 0
        ? ""
        : " It was judged under " + Prose.count(waivers, "waiver") + ", so this is no full pass.";
  }

  private static String soFar(RunView run) {
    int failed = run.with(Verdict.FAIL).size();
    String done = share(run.rows().size() - run.notRun().size(), run);
    String some = failed == 0 ? "none has" : failed + (failed == 1 ? " has" : " have");
    return "No verdict yet: " + done + " done, and " + some + " failed.";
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
    String why = reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")";
    int done = run.rows().size() - run.notRun().size();
    return "It covers %s of the suite's %s%s."
        .formatted(done, Prose.count(selection.suiteSize(), "scenario"), why);
  }
}
