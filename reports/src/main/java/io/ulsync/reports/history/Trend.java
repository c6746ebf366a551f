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
    String open = Prose.count(build.open(), "open failure");
    if (model.emulator()) {
      String failures = build.open() == 0 ? "no open failure" : open;
      return "No device was tested. The emulator's " + firmware + " has " + failures + ".";
    }
    boolean first = model.builds().size() == 1;
    return Text.sentence(
        switch (build.standing()) {
          case FAIL -> direction(build, first) + firmware + " has " + open + changes(build, first);
          case PASS, WAIVED -> passing(build, firmware);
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
    String all = build.open() == 1 ? ", which is new" : ", all new";
    String share = build.fresh() < build.open() ? ", " + build.fresh() + " of them new" : all;
    String fresh = first || build.fresh() == 0 ? "" : share;
    return fresh + (build.fixed() == 0 ? "" : ", and fixes " + build.fixed());
  }

  private static String passing(FirmwareBuild build, String firmware) {
    boolean named = build.runs().stream().filter(PastRun::whole).allMatch(PastRun::namedFeatures);
    String features = named ? " the features that were named for its runs" : "";
    String waiver = build.standing() == Standing.WAIVED ? " under a waiver" : "";
    String passes = firmware + " passes" + features + waiver;
    return build.fixed() == 0
        ? passes
        : "better: " + passes + ", and fixes " + Prose.count(build.fixed(), "failure");
  }

  private static String obstacle(FirmwareBuild build) {
    if (build.open() == 0) {
      return build.hasWholeRun()
          ? "some scenarios have no pass in a whole run"
          : "it has no whole run";
    }
    String verb = build.open() == 1 ? " is" : " are";
    String open = Prose.count(build.open(), "earlier failure") + verb + " still open";
    return build.hasWholeRun() ? open : "it has no whole run, so " + open;
  }
}
