package io.ulsync.reports.store;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.evidence.Facts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The content of evidence.json: the facts of a scenario's readings, piece by piece. */
record StoredEvidence(List<StoredPiece> pieces) {
  static final String FILE = "evidence.json";

  /**
   * One piece.
   *
   * @param readings the name of the file that has them
   * @param plan null for the piece in trace.csv, whose plan is the scenario's
   */
  record StoredPiece(String readings, @Nullable Plan plan, Facts facts) {}
}
