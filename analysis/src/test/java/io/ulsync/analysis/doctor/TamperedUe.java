package io.ulsync.analysis.doctor;

import io.ulsync.drivers.Connector;
import io.ulsync.drivers.link.Link;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.at.Modem;
import io.ulsync.emulator.fdd.FddMode;
import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.ss.SsMode;
import io.ulsync.emulator.usts.UstsMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The emulator in real time on a clock of its own, behind a front end that may be wrong. */
final class TamperedUe implements Link {
  /** Answers a command, which it may pass on to the emulator. An empty one asks for what is due. */
  @FunctionalInterface
  interface Tamper {
    String answer(String command, TamperedUe ue);
  }

  static final Tamper NONE = (command, ue) -> ue.pass(command);

  /** Every command that has come, and whatever else a tamper wants to remember. */
  final List<String> commands = new ArrayList<>();

  final Map<String, String> memory = new HashMap<>();
  UnaryOperator<String> echo = UnaryOperator.identity();

  private final Modem modem;
  private final Tamper tamper;
  private final StringBuilder output = new StringBuilder();
  private boolean echoing = true;
  private long now;
  private long busyUntil;

  TamperedUe(String capabilities, boolean realTime, Tamper tamper) {
    this.tamper = tamper;
    Choices choices = Choices.DEFAULTS.with(Key.CAPABILITIES, capabilities).with(Key.LINE, "120");
    modem =
        new Modem(
            List.of(SsMode.TYPE, UstsMode.TYPE, FddMode.TYPE),
            new Design(choices, Optional.empty()),
            realTime);
    pass("ATE0");
  }

  Connector connector() {
    return transcript ->
        StandardDevice.open(this, StandardDevice.DEFAULT_TIMEOUT, List.of(), List.of(), transcript);
  }

  /** The emulator's answer. The echo is this class's, so that a changed command does not show. */
  String pass(String command) {
    if (command.matches("ATE[01]")) {
      echoing = command.equals("ATE1");
    }
    String line = command.isEmpty() ? "" : command.replace("ATE1", "ATE0") + "\r";
    return new String(
        modem.receive(line.getBytes(StandardCharsets.ISO_8859_1), now),
        StandardCharsets.ISO_8859_1);
  }

  boolean running() {
    return modem.doneAt() != Long.MAX_VALUE;
  }

  /** Neither hears nor sends until the run has ended. */
  void block() {
    busyUntil = running() ? modem.doneAt() : now;
  }

  /** The commands since the latest %TNEW, with that and the one in hand. */
  List<String> test() {
    int from = commands.size() - 1;
    while (from > 0 && !commands.get(from).startsWith("AT%TNEW")) {
      from--;
    }
    return commands.subList(Math.max(0, from), commands.size());
  }

  @Override
  public void write(byte[] bytes) {
    if (now < busyUntil) {
      return;
    }
    String command = new String(bytes, StandardCharsets.ISO_8859_1).strip();
    commands.add(command);
    output.append(echoing ? echo.apply(command) + "\r" : "").append(tamper.answer(command, this));
  }

  @Override
  public int read(byte[] buffer, int millis) {
    if (output.isEmpty() || now < busyUntil) {
      now = Math.min(now + millis * 1_000_000L, Math.max(now, modem.doneAt()));
      output.append(tamper.answer("", this));
    }
    int count = now < busyUntil ? 0 : Math.min(buffer.length, output.length());
    for (int i = 0; i < count; i++) {
      buffer[i] = (byte) output.charAt(i);
    }
    output.delete(0, count);
    return count;
  }

  @Override
  public long nanoTime() {
    return now;
  }

  @Override
  public void close() {
    output.setLength(0);
  }
}
