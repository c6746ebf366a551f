package io.ulsync.reports.history;

import io.ulsync.oracle.text.Prose;
import io.ulsync.reports.text.Text;

/**
 * Whether a model's firmware is getting better, in one sentence that claims no more than was shown.
 */
final class Trend {
  private Trend() {}

  static String of(ModelHistory model) {
    FirmwareBuild build = model.newest();
    String firmware = "firmware " + FirmwareBuild.label(build.firmware());
    if (model.emulator()) {
      return "No device was tested. The emulator's "
          + firmware
          + " has "
          + (build.open() == 0 ? "no open failure" : Prose.count(build.open(), "open failure"))
          + ".";
    }
    return Text.sentence(
        switch (build.standing()) {
          case FAIL ->
              direction(build, model.builds().size() == 1)
                  + firmware
                  + " has "
                  + Prose.count(build.open(), "open failure")
                  + changes(build, model.builds().size() == 1);
          case PASS, WAIVED ->
              (build.fixed() > 0 ? "better: " : "")
                  + firmware
                  + " passes"
                  + caveats(build)
                  + (build.fixed() > 0
                      ? ", and fixes " + Prose.count(build.fixed(), "failure")
                      : "");
          case NOT_APPLICABLE -> "nothing was tested: no scenario applies to " + firmware;
          case UNPROVEN, UNDECIDED -> "no decision on " + firmware + ": " + obstacle(build);
        });
  }

  private static String direction(FirmwareBuild build, boolean first) {
    if (build.fresh() > 0) {
      return build.fixed() > 0 ? "mixed: " : build.regressed() > 0 ? "worse: " : "";
    }
    return build.fixed() > 0 ? "better, but not ready: " : first ? "" : "no better: ";
  }

  private static String changes(FirmwareBuild build, boolean first) {
    String fresh =
        first || build.fresh() == 0
            ? ""
            : ", "
                + (build.fresh() < build.open()
                    ? build.fresh() + " of them new"
                    : build.open() == 1 ? "which is new" : "all new");
    return fresh + (build.fixed() == 0 ? "" : ", and fixes " + build.fixed());
  }

  private static String caveats(FirmwareBuild build) {
    boolean named = build.runs().stream().filter(PastRun::whole).allMatch(PastRun::namedFeatures);
    return (named ? " the features that were named for its runs" : "")
        + (build.standing() == Standing.WAIVED ? " under a waiver" : "");
  }

  private static String obstacle(FirmwareBuild build) {
    if (build.open() == 0) {
      return build.hasWholeRun()
          ? "some scenarios have no pass in a whole run"
          : "it has no whole run";
    }
    String open =
        Prose.count(build.open(), "earlier failure")
            + (build.open() == 1 ? " is" : " are")
            + " still open";
    return build.hasWholeRun() ? open : "it has no whole run, so " + open;
  }
}
