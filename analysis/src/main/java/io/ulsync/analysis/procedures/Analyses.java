package io.ulsync.analysis.procedures;

import io.ulsync.analysis.ProcedureAnalysis;
import io.ulsync.analysis.fdd.FddAnalysis;
import io.ulsync.analysis.ss.SsAnalysis;
import io.ulsync.analysis.usts.UstsAnalysis;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Procedure;
import java.util.List;
import java.util.stream.Stream;

/** Finds the analysis of a procedure. */
public final class Analyses {
  private Analyses() {}

  public static ProcedureAnalysis of(Procedure procedure) {
    return switch (procedure) {
      case SS -> new SsAnalysis();
      case USTS -> new UstsAnalysis();
      case FDD -> new FddAnalysis();
    };
  }

  /** Those of the procedures that a device declares. */
  public static List<ProcedureAnalysis> offeredBy(Capabilities capabilities) {
    return Stream.of(Procedure.values())
        .filter(procedure -> capabilities.tokens().contains(procedure.name()))
        .map(Analyses::of)
        .toList();
  }
}
