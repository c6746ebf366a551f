package io.ulsync.emulator.at;

import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.ModeType;
import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries out command lines, and formats the replies as V.250 5.7 has them. */
final class Interpreter {
  private static final Pattern BASIC = Pattern.compile("(S\\d{1,2}=|&?[A-Z])0*(\\d*)");

  /** Basic commands that start-up scripts send, and that mean nothing without a line or a call. */
  private static final Pattern IDLE = Pattern.compile("&[CDK]\\d?|H|[LM][1-3]?|X[1-4]?|S[07]=\\d*");

  private final List<ModeType<?>> modes;
  private final Design design;
  private final Choices settings;
  private final boolean realTime;
  private final Map<String, Mode> lastTests = new HashMap<>();
  private ReplyFormat format = new ReplyFormat();
  private @Nullable TestRun test;

  Interpreter(List<ModeType<?>> modes, Design design, boolean realTime) {
    this.modes = modes;
    this.design = design;
    settings = design.settings();
    this.realTime = realTime;
  }

  boolean echoes() {
    return format.echo;
  }

  long doneAt() {
    return test == null ? TestRun.NEVER : test.doneAt();
  }

  /** Lets the test's clock reach that time, and writes %TDONE if it is due. */
  void runUntil(long nanos, StringBuilder reply) {
    if (test != null) {
      test.runUntil(nanos).ifPresent(done -> format.information(List.of(done), reply));
    }
  }

  void execute(LineEditor.Line line, long nanos, StringBuilder reply) {
    String result;
    try {
      result = !line.tooLong() && carryOut(line.text(), nanos, reply) ? "OK" : "ERROR";
    } catch (Refusal.Refused e) {
      result = e.refusal.result(format.cmee);
    }
    format.result(result, reply);
  }

  /**
   * Carries out any basic commands (V.250 5.3.1) and then one extended command. Stops with false at
   * one that is unknown, which is a plain ERROR.
   */
  private boolean carryOut(String line, long nanos, StringBuilder reply) {
    String body = normalise(line);
    Matcher basic = BASIC.matcher(body);
    for (int at = 0; at < body.length(); ) {
      boolean isBasic = basic.region(at, body.length()).lookingAt();
      List<String> information =
          isBasic
              ? basic(basic.group(1) + basic.group(2))
              : dispatch(body.substring(at), line, nanos);
      if (information == null) {
        return false;
      }
      format.information(information, reply);
      at = isBasic ? basic.end() : body.length();
    }
    return true;
  }

  /** A value of 0 has been left out of {@code command}. */
  private @Nullable List<String> basic(String command) {
    switch (command) {
      case "E", "E1" -> format.echo = command.equals("E1");
      case "Q", "Q1" -> format.quiet = command.equals("Q1");
      case "V", "V1" -> format.verbose = command.equals("V1");
      case "Z", "&F" -> {
        format = new ReplyFormat();
        test = null;
      }
      case "I" -> {
        return List.of("ulsync", "emulator", firmware());
      }
      default -> {
        return IDLE.matcher(command).matches() ? List.of() : null;
      }
    }
    return List.of();
  }

  private String firmware() {
    return settings.text(Key.FIRMWARE)
        + design.defect().map(one -> " fault " + one.name()).orElse("");
  }

  /** Returns the information lines, or null for an unknown command. */
  private @Nullable List<String> dispatch(String body, String line, long nanos) {
    int split = body.contains("=") ? body.indexOf('=') + 1 : body.length();
    String command = body.substring(0, split);
    Parameters parameters = new Parameters(body.substring(split));
    switch (command) {
      case "+FCLASS=" -> parameters.number(0, 0);
      case "+CMEE=" -> setCmee(parameters);
      case "%TNEW=" -> test = new TestRun(settings, newMode(parameters), realTime, line);
      case "%TRUN=" -> test().start(parameters, nanos);
      default -> {
        return query(command, parameters, line);
      }
    }
    return List.of();
  }

  private @Nullable List<String> query(String command, Parameters parameters, String line) {
    return switch (command) {
      case "+CMEE?" -> List.of("+CMEE: " + format.cmee);
      case "+CGMI", "+GMI" -> List.of("ulsync");
      case "+CGMM", "+GMM" -> List.of("emulator");
      case "+CGMR", "+GMR" -> List.of(firmware());
      case "+CGSN", "+GSN" -> List.of(settings.text(Key.SERIAL_NUMBER));
      case "%TCAP?" ->
          List.of(
              "%%TCAP: 1,%s,%s,\"%s\""
                  .formatted(
                      settings.text(Key.LINE),
                      settings.text(Key.TICKS),
                      settings.text(Key.CAPABILITIES)));
      case "%TGET=" -> test().rows(parameters);
      case "%TSUM?" -> List.of(test("SUM").sums());
      default -> ofMode(command, parameters, line);
    };
  }

  private @Nullable List<String> ofMode(String command, Parameters parameters, String line) {
    for (ModeType<?> type : modes) {
      if (type.setUps().containsKey(command)) {
        test(type.name()).setUp(type, command, parameters, line);
        return List.of();
      }
      if (type.queries().containsKey(command)) {
        return test(type.name()).query(type, command, parameters);
      }
    }
    return null;
  }

  private void setCmee(Parameters parameters) {
    int value = parameters.number(0, 2);
    parameters.end();
    format.cmee = value;
  }

  private Mode newMode(Parameters parameters) {
    String name = parameters.string();
    ModeType<?> type =
        modes.stream()
            .filter(mode -> mode.name().equals(name))
            .findFirst()
            .orElseThrow(Refusal.BAD_PARAMETER::exception);
    int start = parameters.number(0, type.sfnPeriod() - 1);
    parameters.end();
    Refusal.NOT_SUPPORTED.unless(settings.has(name));
    Mode mode = type.start().apply(design, start);
    Optional.ofNullable(lastTests.put(name, mode)).ifPresent(mode::succeed);
    return mode;
  }

  private TestRun test(String capability) {
    Refusal.NOT_SUPPORTED.unless(settings.has(capability));
    return test();
  }

  private TestRun test() {
    if (test == null) {
      throw Refusal.WRONG_STATE.exception();
    }
    return test;
  }

  /** What follows "AT", in upper case and without the spaces outside strings (V.250 5.2.1). */
  private static String normalise(String line) {
    StringBuilder body = new StringBuilder(line.length());
    boolean quoted = false;
    for (int i = 2; i < line.length(); i++) {
      char c = line.charAt(i);
      quoted ^= c == '"';
      if (quoted || c != ' ') {
        body.append(Character.toUpperCase(c));
      }
    }
    return body.toString();
  }
}
