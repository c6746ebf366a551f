package io.ulsync.cli;

import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The emulator on two streams, or as a program. It lists the commands that it gets in a file. */
final class Simulator {
  /** What it does about {@code AT%TRUN}. */
  enum Mood {
    STEADY,
    CRASHES_ONCE,
    /** The run never ends, and neither does the program by itself. */
    STALLS
  }

  private Simulator() {}

  static String address(Path log, Mood mood) {
    return Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Simulator.class.getName(),
            log,
            mood)
        .map(word -> "\"" + word + "\"")
        .collect(Collectors.joining(" ", "exec:", ""));
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    Mood mood = Mood.valueOf(args[1]);
    System.err.println("booted");
    serve(System.in, System.out, Path.of(args[0]), mood);
    if (mood == Mood.STALLS) {
      Thread.sleep(120_000);
    }
  }

  static List<String> commands(Path log) throws IOException {
    return Files.exists(log) ? Files.readAllLines(log) : List.of();
  }

  static void serve(InputStream in, OutputStream out, Path log, Mood mood)
      throws IOException, InterruptedException {
    Emulator ue = new Emulator(UeSettings.defaults());
    StringBuilder line = new StringBuilder();
    for (int c = in.read(); c >= 0; c = in.read()) {
      if (c != '\r') {
        line.append((char) c);
        continue;
      }
      String command = line.toString();
      line.setLength(0);
      boolean run = command.startsWith("AT%TRUN");
      boolean first = run && commands(log).stream().noneMatch(old -> old.startsWith("AT%TRUN"));
      Files.writeString(log, command + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      if (first && mood == Mood.CRASHES_ONCE) {
        System.err.println("assertion failed");
        System.exit(70);
      }
      if (command.equals("ATH")) {
        // Long enough for a shutdown hook to take the link away.
        Thread.sleep(300);
      }
      String carriedOut = run && mood == Mood.STALLS ? "AT" : command;
      out.write(ue.receive((carriedOut + "\r").getBytes(StandardCharsets.US_ASCII)));
      out.flush();
    }
  }
}
