package io.ulsync.emulator.mode;

import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/**
 * A procedure as the test interface offers it.
 *
 * @param name its name in %TNEW and %TCAP
 * @param start begins a test, given the counter at tick 0
 * @param setUps the commands that load a test, such as "%SSCFG="
 * @param queries the commands that are answered by one line, each giving the fields of that line
 */
public record ModeType<M extends Mode>(
    String name,
    int sfnPeriod,
    Class<M> type,
    BiFunction<Design, Integer, M> start,
    Map<String, SetUpCommand<M>> setUps,
    Map<String, BiFunction<M, Parameters, String>> queries) {

  /** Takes a command after {@code now} ticks have run. */
  public interface SetUpCommand<M> {
    void apply(M mode, Parameters parameters, int now);
  }

  public void setUp(Mode test, String command, Parameters parameters, int now) {
    Objects.requireNonNull(setUps.get(command)).apply(own(test), parameters, now);
  }

  public String query(Mode test, String command, Parameters parameters) {
    return Objects.requireNonNull(queries.get(command)).apply(own(test), parameters);
  }

  /** A command of one mode is refused in a test of another. */
  private M own(Mode test) {
    Refusal.WRONG_STATE.unless(type.isInstance(test));
    return type.cast(test);
  }
}
