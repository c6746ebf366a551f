package io.ulsync.reports.history;

import io.ulsync.reports.text.Text;
import java.util.List;
import java.util.Map;

/**
 * One firmware of a device model, with its runs in order of time.
 *
 * @param open how many scenarios had failed by then, and had not passed since
 * @param fresh how many of them began to fail with it
 * @param regressed how many of those had passed before
 * @param fixed how many failures ended with it
 * @param waived how many more ended only beside a new waiver
 * @param requirements how each stands that has a result, by id
 */
record FirmwareBuild(
    String firmware,
    List<PastRun> runs,
    Standing standing,
    int open,
    int fresh,
    int regressed,
    int fixed,
    int waived,
    Map<String, ScenarioOnBuild.Shown> requirements) {
  PastRun latest() {
    return runs.get(runs.size() - 1);
  }

  boolean hasWholeRun() {
    return runs.stream().anyMatch(PastRun::whole);
  }

  static String label(String firmware) {
    return firmware.isBlank() ? "unknown" : Text.shortened(firmware, 60);
  }
}
