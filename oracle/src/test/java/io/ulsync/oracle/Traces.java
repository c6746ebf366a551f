package io.ulsync.oracle;

/**
 * Traces written as text: a row per tick separated by spaces, readings in chips separated by
 * commas, and "-" for none.
 */
public final class Traces {
  private Traces() {}

  public static Trace.Builder of(Plan plan, String rows) {
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    String[] ticks = rows.split(" +");
    for (int tick = 0; tick < ticks.length; tick++) {
      String[] cells = ticks[tick].split(",");
      for (int column = 0; column < cells.length; column++) {
        trace.set(
            tick,
            column,
            plan.columns().get(column).parse(cells[column].equals("-") ? "" : cells[column]));
      }
    }
    return trace;
  }

  /** The defaults, changed by "name=value" words. */
  public static Declarations declared(String changes) {
    Declarations declarations = Declarations.defaults();
    for (String change : changes == null ? new String[0] : changes.split(" +")) {
      declarations =
          change.isEmpty()
              ? declarations
              : declarations.with(change.split("=")[0], change.split("=")[1]);
    }
    return declarations;
  }
}
