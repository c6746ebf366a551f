package io.ulsync.analysis.doctor.checks;

import io.ulsync.analysis.doctor.checks.Breach.Severity;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the checks that a mode's set-up lines are taken within their ranges, and only there. */
public final class RangeChecks {
  private final Fixture fixture;
  private final List<InterfaceCheck> checks = new ArrayList<>();

  public RangeChecks(Fixture fixture) {
    this.fixture = fixture;
  }

  /** The checks so far, and then these. */
  public List<InterfaceCheck> checks(InterfaceCheck... more) {
    return Stream.concat(checks.stream(), Stream.of(more)).toList();
  }

  /** After the lines {@code before}, these make a whole test that the clause allows. */
  public void takes(Clause clause, List<String> before, String... lines) {
    checks.add(
        InterfaceCheck.routine(
            Fixture.name(lines[0]),
            device -> {
              device.load(fixture, 0, before);
              for (String line : lines) {
                device.setUp(line, clause, Severity.FIX_IF_IN_SUITE);
              }
              device.run(1);
            }));
  }

  /** In the fixture's call, each of these lines has one value that the clause does not allow. */
  public void refuses(Clause clause, String... lines) {
    for (String line : lines) {
      refuses(clause, fixture.call(), line, 50);
    }
  }

  public void refuses(Clause clause, List<String> before, String line, Integer... codes) {
    checks.add(
        InterfaceCheck.wrong(
            Fixture.name(line),
            device -> {
              device.ensureLoaded(fixture, before);
              ErrorChecks.refuses(device, line, clause, codes);
            }));
  }
}
