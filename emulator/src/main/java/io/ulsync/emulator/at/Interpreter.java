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
import org.jspecify.annotations.Nullable;

/** Carries out command lines, and formats the replies as V.250 5.7 has them. */
final class Interpreter {
  private static final String CRLF = "\r\n";

  private final Choices settings;
  private final Optional<Defect> defect;
  private final boolean realTime;
  private boolean echo = true;
  private int cmee;
  private @Nullable TestRun test;

  Interpreter(Choices settings, Optional<Defect> defect, boolean realTime) {
    this.defect = defect;
    this.settings = settings;
    this.realTime = realTime;
  }

  boolean echoes() {
    return echo;
  }

  long doneAt() {
    return test == null ? TestRun.NEVER : test.doneAt();
  }

  /** Lets the test's clock reach that time, and writes %TDONE if it is due. */
  void runUntil(long nanos, StringBuilder reply) {
    if (test != null) {
      test.runUntil(nanos).ifPresent(done -> write(List.of(done), reply));
    }
  }

  void execute(LineEditor.Line line, long nanos, StringBuilder reply) {
    String result;
    try {
      List<String> information = line.tooLong() ? null : dispatch(line.text(), nanos);
      if (information != null) {
        write(information, reply);
      }
      result = information == null ? "ERROR" : "OK";
    } catch (Refusal.Refused e) {
      result = e.refusal.result(cmee);
    }
    write(List.of(result), reply);
  }

  /** Returns the information lines, or null for an unknown command, which is a plain ERROR. */
  private @Nullable List<String> dispatch(String line, long nanos) {
    String body = normalise(line);
    int split = body.contains("=") ? body.indexOf('=') + 1 : body.length();
    String command = body.substring(0, split);
    Parameters parameters = new Parameters(body.substring(split));
    switch (command) {
      case "" -> {}
      case "E", "E0", "E1" -> echo = command.equals("E1");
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
      case "+CMEE?" -> List.of("+CMEE: " + cmee);
      case "+CGMI" -> List.of("ulsync");
      case "+CGMM" -> List.of("emulator");
      case "+CGMR" -> List.of(defect.map(f -> "1 fault " + f.name()).orElse("1"));
      case "+CGSN" -> List.of(settings.text(Key.SERIAL_NUMBER));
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
    cmee = value;
  }

  private Mode newMode(Parameters parameters) {
    String name = parameters.string();
    int start =
        parameters.number(
            0, (name.equals("SS") ? SsBehaviour.SFN_PERIOD : UstsBehaviour.SFN_PERIOD) - 1);
    parameters.end();
    Mode mode =
        switch (name) {
          case "SS" -> new SsMode(settings, behaviour(SsBehaviour.class, SsBehaviour::new), start);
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

  private static void write(List<String> lines, StringBuilder reply) {
    if (!lines.isEmpty()) {
      reply.append(CRLF);
      lines.forEach(line -> reply.append(line).append(CRLF));
    }
  }
}
