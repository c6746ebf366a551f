package io.ulsync.analysis.doctor;

import io.ulsync.analysis.doctor.Breach.Weight;
import java.util.ArrayList;
import java.util.List;

/** Builds the checks that a mode's set-up lines are taken within their ranges, and only there. */
final class Ranges {
  private final Specimen specimen;
  private final List<InterfaceCheck> checks = new ArrayList<>();

  Ranges(Specimen specimen) {
    this.specimen = specimen;
  }

  List<InterfaceCheck> checks() {
    return List.copyOf(checks);
  }

  /** After the lines {@code before}, these make a whole test that the clause allows. */
  void takes(Clause clause, List<String> before, String... lines) {
    checks.add(
        InterfaceCheck.routine(
            Specimen.name(lines[0]),
            device -> {
              device.load(specimen, 0, before);
              for (String line : lines) {
                device.setUp(line, clause, Weight.FIX_IF_IN_SUITE);
              }
              device.run(1);
            }));
  }

  /** In the specimen's call, each of these lines has one value that the clause does not allow. */
  void refuses(Clause clause, String... lines) {
    for (String line : lines) {
      refuses(clause, specimen.call(), line, 50);
    }
  }

  void refuses(Clause clause, List<String> before, String line, Integer... codes) {
    checks.add(
        InterfaceCheck.wrong(
            Specimen.name(line),
            device -> {
              device.given(specimen, before);
              ErrorChecks.refuses(device, line, clause, codes);
            }));
  }
}
