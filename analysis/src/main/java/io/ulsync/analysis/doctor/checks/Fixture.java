package io.ulsync.analysis.doctor.checks;

import io.ulsync.drivers.at.Reply;
import io.ulsync.oracle.Procedure;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A small test in one mode of the test interface, which the doctor's checks load.
 *
 * @param call the lines that set the call up
 * @param stimulus the lines that move the UE up and down in the first ticks
 * @param commands the clause that defines each set-up command of the mode, by the command's name
 */
public record Fixture(
    Procedure mode,
    List<String> call,
    List<String> stimulus,
    Map<String, Clause> commands,
    Readout readout) {
  /** How the readings of a mode are fetched. */
  public sealed interface Readout {}

  /**
   * {@code %TGET} gives a row for each tick.
   *
   * @param fields the numbers in a row, with its counter
   * @param twoTicksFrom makes a line of stimulus for this tick and the next
   */
  public record Rows(int fields, Clause form, IntFunction<String> twoTicksFrom)
      implements Readout {}

  /**
   * Each value has a query of its own, such as these two.
   *
   * @param optional whether a command is only for a channel that a UE may lack
   */
  public record Queries(Clause form, String first, String second, Predicate<String> optional)
      implements Readout {}

  /** A command's name, such as {@code %SSDL}. */
  public static String name(String line) {
    return line.replaceFirst("^AT", "").replaceFirst("[=?].*", "");
  }

  /** Whether this is the answer of a UE that lacks an optional channel. */
  boolean excuses(Reply reply) {
    return readout instanceof Queries queries
        && ErrorChecks.hasCode(reply, 4)
        && queries.optional().test(reply.command());
  }

  boolean hasRows() {
    return readout instanceof Rows;
  }

  /** Only if it {@link #hasRows}. */
  Rows rows() {
    return (Rows) readout;
  }

  /** The call with its stimulus. */
  public List<String> whole() {
    return with(stimulus);
  }

  /** The call with these lines. */
  public List<String> with(List<String> lines) {
    return Stream.concat(call.stream(), lines.stream()).toList();
  }

  public String begin(int start) {
    return "AT%TNEW=\"" + mode + "\"," + start;
  }
}
