package io.ulsync.benchmarks;

import io.ulsync.drivers.link.SerialLink;
import io.ulsync.drivers.link.SerialSettings;
import io.ulsync.drivers.link.TcpLink;
import io.ulsync.oracle.Plan;
import io.ulsync.reports.store.ScenarioFolder;
import io.ulsync.steps.suite.FeatureFiles;
import io.ulsync.steps.suite.Suite;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The SS suite on a real-time device, against the least time in which it could be done. */
final class RealTime {
  private static final String TAGS = "@ss and not @closed-loop";
  private static final int BAUD = 115_200;
  private static final int BITS_PER_BYTE = 10;
  private static final Duration TIMEOUT = Duration.ofSeconds(3);

  private RealTime() {}

  static Figure measure(Workshop workshop, @Nullable String ue)
      throws IOException, InterruptedException {
    workshop.firstRun();
    if (ue != null) {
      return through(workshop, ue);
    }
    Process emulator =
        workshop
            .ulsync("", "emulate", "--real-time", "--baud", Integer.toString(BAUD))
            .redirectErrorStream(false)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader out = emulator.inputReader(StandardCharsets.UTF_8)) {
      return through(
          workshop, Objects.requireNonNull(out.readLine(), "The emulator did not start."));
    } finally {
      emulator.destroy();
      emulator.waitFor();
    }
  }

  private static Figure through(Workshop workshop, String ue)
      throws IOException, InterruptedException {
    Relay relay =
        new Relay(
            ue.contains("://")
                ? TcpLink.open(ue, TIMEOUT)
                : SerialLink.open(ue, SerialSettings.DEFAULT.withBaud(BAUD), TIMEOUT));
    try (relay) {
      workshop.time(
          workshop.ulsync("", "run", "--ue", relay.address(), "--tags", TAGS, "--out", "run"));
    }
    Set<String> passed = workshop.passed("run");
    try (Stream<Path> files = Files.walk(workshop.folder.resolve("run"))) {
      if (files.anyMatch(file -> file.endsWith(ScenarioFolder.transcript(1)))) {
        throw new IOException(
            "A scenario was sent more than once, which would raise the floor. Check the link.");
      }
    }
    List<Plan> plans =
        Suite.compile(FeatureFiles.read(List.of()), List.of()).cases().stream()
            .filter(testCase -> passed.contains(testCase.id()))
            .map(testCase -> Objects.requireNonNull(testCase.plan()))
            .toList();
    double air = plans.stream().mapToLong(Plan::airMillis).sum() / 1e3;
    List<String> setUp = setUpOfLast(plans.stream().mapToInt(RealTime::calls).sum(), relay);
    long bytes = setUp.stream().mapToLong(line -> line.length() + 1).sum();
    double wire = (double) bytes * BITS_PER_BYTE / BAUD;
    return Figure.atMost(
        "real-time: SS suite at 115200 baud",
        relay.seconds() / (air + wire),
        1.08,
        "x",
        Figure.text(
            "%.1f s against %.1f s of air and %.1f s for %d set-up bytes; %d scenarios, %d"
                + " commands",
            relay.seconds(), air, wire, bytes, passed.size(), relay.commands().size()));
  }

  private static int calls(Plan plan) {
    return 1 + plan.prelude().map(RealTime::calls).orElse(0);
  }

  /** The calls before these are the latency probe, which counts as overhead. */
  private static List<String> setUpOfLast(int calls, Relay relay) {
    List<String> lines =
        relay.commands().stream()
            .filter(Pattern.compile("^AT%(TNEW|SSCFG|SSDL|SSUL|SSTX)=").asPredicate())
            .toList();
    int[] starts =
        IntStream.range(0, lines.size()).filter(i -> lines.get(i).startsWith("AT%TNEW")).toArray();
    return lines.subList(starts[starts.length - calls], lines.size());
  }
}
