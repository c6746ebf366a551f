package io.ulsync.emulator.at;

import io.ulsync.emulator.faults.Defect;
import io.ulsync.emulator.fdd.FddBehaviour;
import io.ulsync.emulator.fdd.FddMode;
import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.SsBehaviour;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.usts.UstsBehaviour;
import io.ulsync.emulator.usts.UstsMode;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Carries out command lines, and formats the replies as V.250 5.7 has them. */
final class Interpreter {
  private static final Pattern BASIC = Pattern.compile("(S\\d{1,2}=|&?[A-Z])0*(\\d*)");

  /** Basic commands that start-up scripts send, and that mean nothing without a line or a call. */
  private static final Pattern IDLE = Pattern.compile("&[CDK]\\d?|H|[LM][1-3]?|X[1-4]?|S[07]=\\d*");

  private final Choices settings;
  private final Optional<Defect> defect;
  private final boolean realTime;
  private ReplyFormat format = new ReplyFormat();
  private @Nullable TestRun test;
  private @Nullable SsBehaviour lastCall;

  Interpreter(Choices settings, Optional<Defect> defect, boolean realTime) {
    this.defect = defect;
    this.settings = settings;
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
    return settings.text(Key.FIRMWARE) + defect.map(one -> " fault " + one.name()).orElse("");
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
      case "%SSCFG=", "%SSDL=", "%SSUL=", "%SSTX=" -> test("SS").setUp(command, parameters, line);
      case "%USCFG=", "%USINIT=", "%USTPC=" -> test("USTS").setUp(command, parameters, line);
      case "%FDSET=" -> test("FDD").setUp(command, parameters, line);
      default -> {
        return query(command, parameters);
      }
    }
    return List.of();
  }

  private @Nullable List<String> query(String command, Parameters parameters) {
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
      case "%USCFG?" -> List.of(test("USTS").codes());
      case "%FDGET=" -> test("FDD").event(parameters);
      default -> null;
    };
  }

  private void setCmee(Parameters parameters) {
    int value = parameters.number(0, 2);
    parameters.end();
    format.cmee = value;
  }

  private Mode newMode(Parameters parameters) {
    String name = parameters.string();
    int start =
        parameters.number(
            0, (name.equals("SS") ? SsBehaviour.SFN_PERIOD : UstsBehaviour.SFN_PERIOD) - 1);
    parameters.end();
    Mode mode =
        switch (name) {
          case "SS" -> new SsMode(settings, nextCall(), start);
          case "USTS" ->
              new UstsMode(settings, behaviour(UstsBehaviour.class, UstsBehaviour::new), start);
          case "FDD" ->
              new FddMode(settings, behaviour(FddBehaviour.class, FddBehaviour::new), start);
          default -> throw Refusal.BAD_PARAMETER.exception();
        };
    Refusal.NOT_SUPPORTED.unless(settings.has(name));
    return mode;
  }

  /**
   * A fresh behaviour for one test: the defect's if it is of that mode, else the conformant one.
   */
  private <B> B behaviour(Class<B> type, Function<Choices, B> conformant) {
    return defect
        .<Object>map(one -> one.behaviour().apply(settings))
        .filter(type::isInstance)
        .map(type::cast)
        .orElseGet(() -> conformant.apply(settings));
  }

  private SsBehaviour nextCall() {
    SsBehaviour next = behaviour(SsBehaviour.class, SsBehaviour::new);
    Optional.ofNullable(lastCall).ifPresent(next::succeed);
    lastCall = next;
    return next;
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
