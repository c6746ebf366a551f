package io.ulsync.drivers.setup;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** All that the drivers know of one procedure. Each method takes only that procedure's plans. */
public interface ProcedureDriver {
  Procedure procedure();

  /** What loads its tests, after {@link Operation#NEW}. A profile may map each of them. */
  List<Operation> operations();

  /** What gives a plan's columns and values. A profile may map each of them. */
  List<Read> reads();

  /** The requests for what begins in this round. */
  List<Request> load(Plan plan, Round round);

  /**
   * If the UE may refuse this request at the start of a call, since only an optional channel needs
   * it: the name under which a trace notes the refusal.
   */
  default Optional<String> optionalAs(Plan plan, Request request) {
    return Optional.empty();
  }

  /** Whether the UE may refuse to give this value, since its channel is optional. */
  default boolean isOptional(Quantity value) {
    return false;
  }

  /** The tables of a plan's configuration and stimulus, by file name. */
  List<Map.Entry<String, ExportedTable>> export(Plan plan);

  /** Headers that a CSV trace could have, in quotes, for a message. */
  String exampleHeader();

  /** The name of a column in the template of a trace. */
  default String heading(Quantity column) {
    return column.name();
  }

  /** Another name by which a CSV trace may give a value. */
  default String label(Quantity value) {
    return value.name();
  }

  /** The uplink timeslots that a plan ever uses; empty if the procedure has no timeslots. */
  default List<Integer> uplinkSlots(Plan plan) {
    return List.of();
  }

  /** Whether the UE may transmit what this column reads, in this tick. */
  default boolean allocated(Plan plan, int tick, int column) {
    return true;
  }

  /** Whether a recording of the radio signal can give the readings. */
  default boolean measurableFromAir() {
    return false;
  }
}
