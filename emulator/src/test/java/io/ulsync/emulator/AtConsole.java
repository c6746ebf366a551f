package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;

/** Types at an emulator that has echo off and numeric errors. */
public final class AtConsole {
  private final Emulator emulator;

  AtConsole(UeSettings settings) {
    emulator = new Emulator(settings);
    send("ATE0");
    send("AT+CMEE=1");
  }

  /** A UE with the default settings but for these KEY=VALUE pairs. */
  static AtConsole with(String... assignments) {
    UeSettings settings = UeSettings.defaults();
    for (String assignment : assignments) {
      String[] pair = assignment.split("=", 2);
      settings = settings.with(pair[0], pair[1]);
    }
    return new AtConsole(settings);
  }

  public static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  public static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  public List<String> send(String line) {
    return text(emulator.receive(bytes(line + "\r"))).lines().filter(l -> !l.isEmpty()).toList();
  }

  /** Sends commands that must be accepted, given without "AT%" and separated by spaces. */
  AtConsole load(String commands) {
    for (String command : commands.split(" ")) {
      assertThat(send("AT%" + command)).as(command).startsWith("OK");
    }
    return this;
  }

  /** Runs a test from tick 0, and returns the fields of its rows. */
  List<String> run(int ticks) {
    load("TRUN=" + ticks);
    return rows(ticks);
  }

  List<String> rows(int ticks) {
    List<String> reply = send("AT%TGET=0," + ticks);
    assertThat(reply).hasSize(ticks + 1).endsWith("OK");
    return reply.stream().limit(ticks).map(line -> line.substring("%TGET: ".length())).toList();
  }

  /** Runs a test from tick 0, and returns how far one column has moved at each tick. */
  List<Long> moved(int column, int ticks) {
    List<Long> values =
        run(ticks).stream().map(row -> Long.valueOf(row.split(",")[column])).toList();
    return values.stream().map(value -> value - values.get(0)).toList();
  }

  long event(String name) {
    return Long.parseLong(send("AT%FDGET=\"" + name + "\"").get(0).split(",")[1]);
  }
}
