package io.ulsync.drivers;

import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The emulator behind a link that a test can disturb, on a virtual clock. */
final class Rig extends ScriptedLink {
  static final UeSettings FULL = UeSettings.defaults();
  static final UeSettings NO_SUM = FULL.with("capabilities", "SS 8PSK SF1 USTS FDD HOLD");
  static final String OK = "\r\nOK\r\n";

  private static final Pattern GET = Pattern.compile("AT%TGET=(\\d{1,7}),(\\d{1,7})\r");
  private static final Pattern DONE = Pattern.compile("\r\n%TDONE: (\\d+)\r\n");

  enum Echo {
    SWITCHABLE,
    ALWAYS,
    NEVER
  }

  /** Stands between a command and the UE, and returns what the harness gets back. */
  interface Trouble {
    String on(String command, UnaryOperator<String> ue) throws IOException;
  }

  UeSettings settings;
  boolean unplugged;
  boolean absent;
  int connects;
  private Trouble trouble = (command, ue) -> ue.apply(command);
  private Emulator emulator;
  private Echo echo = Echo.SWITCHABLE;
  private int tickMillis;
  private int ticksWanted;
  private long doneAt = Long.MAX_VALUE;

  Rig(UeSettings settings) {
    this.settings = settings;
    reset();
  }

  static UeSettings faulty(UeSettings settings, String fault) {
    return settings.withFault(Fault.named(fault).orElseThrow());
  }

  static Verdict verdict(Outcome outcome) {
    return outcome.judge(Declarations.defaults()).verdict();
  }

  Rig echo(Echo kind) {
    echo = kind;
    reset();
    return this;
  }

  /** Makes each tick take this long. */
  Rig tickMillis(int millis) {
    tickMillis = millis;
    return this;
  }

  /** Disturbs every command that begins so. */
  Rig always(String prefix, Trouble next) {
    Trouble before = trouble;
    trouble = (command, ue) -> (command.startsWith(prefix) ? next : before).on(command, ue);
    return this;
  }

  /** Disturbs the nth command that begins so, counted from 1. */
  Rig at(int nth, String prefix, Trouble next) {
    Trouble before = trouble;
    return always(prefix, (command, ue) -> (count(prefix) == nth ? next : before).on(command, ue));
  }

  long count(String prefix) {
    return written().stream().filter(line -> line.startsWith(prefix)).count();
  }

  void reset() {
    emulator = new Emulator(settings);
    ticksWanted = 0;
    doneAt = Long.MAX_VALUE;
    if (echo == Echo.NEVER) {
      ue("ATE0\r");
    }
  }

  Device connect(Transcript transcript, List<String> setUp, List<String> teardown)
      throws IOException {
    connects++;
    if (absent) {
      throw new IOException("There is no such port.");
    }
    unplugged = false;
    return StandardDevice.open(this, StandardDevice.DEFAULT_TIMEOUT, setUp, teardown, transcript);
  }

  Session open() throws IOException {
    return Session.open(
        transcript -> connect(transcript, List.of(), List.of()),
        new RetryPolicy(3, Duration.ZERO),
        Transcript.recording());
  }

  Outcome run(Plan plan) throws IOException {
    try (Session session = open()) {
      return session.run(plan, Declarations.defaults());
    }
  }

  @Override
  protected void answer(String command) throws IOException {
    checkPlug();
    announce();
    arrive(trouble.on(command, this::ue), 0);
  }

  @Override
  public int read(byte[] buffer, int millis) throws IOException {
    checkPlug();
    announce();
    return super.read(buffer, (int) Math.min(millis, doneAt - millis()));
  }

  private void checkPlug() throws IOException {
    if (unplugged) {
      throw new IOException("The port has gone.");
    }
  }

  private void announce() {
    if (millis() >= doneAt) {
      arrive("\r\n%TDONE: " + ticksWanted + "\r\n", 0);
      doneAt = Long.MAX_VALUE;
    }
  }

  private String ue(String command) {
    String given =
        switch (echo) {
          case SWITCHABLE -> command;
          case ALWAYS -> command.replace("ATE0", "ATE1");
          case NEVER -> command.replace("ATE1", "ATE0");
        };
    return tickMillis == 0
        ? receive(given)
        : Stream.of(given.split("(?<=\r)")).map(this::paced).collect(Collectors.joining());
  }

  /** The emulator runs its ticks at once, so their rows and %TDONE are held back here. */
  private String paced(String command) {
    Matcher get = GET.matcher(command);
    if (doneAt != Long.MAX_VALUE && get.matches()) {
      long run = ticksWanted - (doneAt - millis() + tickMillis - 1) / tickMillis;
      long count = Math.min(Long.parseLong(get.group(2)), run - Long.parseLong(get.group(1)));
      return count < 1 ? OK : receive("AT%TGET=" + get.group(1) + "," + count + "\r");
    }
    if (command.startsWith("AT%TNEW")) {
      ticksWanted = 0;
      doneAt = Long.MAX_VALUE;
    }
    Matcher done = DONE.matcher(receive(command));
    return done.replaceAll(
        found -> {
          int total = Integer.parseInt(found.group(1));
          doneAt = millis() + (long) Math.max(0, total - ticksWanted) * tickMillis;
          ticksWanted = total;
          return "";
        });
  }

  private String receive(String bytes) {
    return new String(
        emulator.receive(bytes.getBytes(StandardCharsets.ISO_8859_1)), StandardCharsets.ISO_8859_1);
  }
}
