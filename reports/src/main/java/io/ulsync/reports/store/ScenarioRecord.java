package io.ulsync.reports.store;

import io.ulsync.oracle.TestCase;
import io.ulsync.oracle.evidence.Evidence;
import java.util.List;
import java.util.Optional;

/**
 * All that a run stores of one scenario.
 *
 * @param testCase with the plan that the shown piece was judged by
 * @param pieces its evidence; empty if it has no readings
 * @param shown the index of the piece that the result is about
 * @param plot as SVG
 */
public record ScenarioRecord(
    TestCase testCase,
    ScenarioResult result,
    List<Attempt> attempts,
    List<Evidence.Piece> pieces,
    int shown,
    Optional<byte[]> plot,
    Optional<AirEvidence> air) {}
