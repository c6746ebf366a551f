package io.ulsync.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A scratch folder in which commands are run and timed, with a class archive of its own. */
final class Workshop implements AutoCloseable {
  private static final Duration ARCHIVE_WAIT = Duration.ofMinutes(5);

  final Path checkout;
  final Path folder;

  /** A command that has run to its end. */
  record Timed(double seconds, String output) {}

  Workshop(Path checkout) throws IOException {
    this.checkout = checkout;
    folder = Files.createTempDirectory("ulsync-bench");
  }

  ProcessBuilder command(List<String> words) {
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().keySet().removeAll(Set.of("JAVA_OPTS", "ULSYNC_CLASSPATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("ULSYNC_CACHE", folder.resolve("cache").toString());
    builder.environment().put("ALLURE_NO_ANALYTICS", "true");
    return builder;
  }

  /** The checkout's launcher, with {@code javaOptions} unless they are empty. */
  ProcessBuilder ulsync(String javaOptions, String... arguments) {
    ProcessBuilder builder =
        command(
            Stream.concat(Stream.of(checkout.resolve("ulsync").toString()), Stream.of(arguments))
                .toList());
    builder.environment().put("JAVA_OPTS", javaOptions);
    return builder;
  }

  /** From the start of the process to its end. A run that does not pass gives no figure. */
  Timed time(ProcessBuilder command) throws IOException, InterruptedException {
    return time(command, Set.of(0));
  }

  Timed time(ProcessBuilder command, Set<Integer> accepted)
      throws IOException, InterruptedException {
    long began = System.nanoTime();
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int status = process.waitFor();
    double seconds = (System.nanoTime() - began) / 1e9;
    if (!accepted.contains(status)) {
      throw new IOException(
          String.join(" ", command.command())
              + " ended with status "
              + status
              + ":\n"
              + output.substring(Math.max(0, output.length() - 2000)));
    }
    return new Timed(seconds, output);
  }

  /**
   * Makes a first run, waits for the class archive that it leads to, and returns the run's seconds.
   */
  double firstRun() throws IOException, InterruptedException {
    double seconds = time(ulsync("", "run", "--out", "first")).seconds();
    long deadline = System.nanoTime() + ARCHIVE_WAIT.toNanos();
    while (!archived()) {
      if (System.nanoTime() > deadline) {
        throw new IOException(
            "The launcher made no class archive. Check that this Java can share classes.");
      }
      Thread.sleep(200);
    }
    return seconds;
  }

  private boolean archived() {
    String[] names = folder.resolve("cache").toFile().list();
    return names != null && names.length == 1 && names[0].endsWith(".jsa");
  }

  /** The ids that passed in the run of that name. */
  Set<String> passed(String run) throws IOException {
    Set<String> ids = new HashSet<>();
    for (JsonNode scenario :
        new ObjectMapper()
            .readTree(folder.resolve(run).resolve("results.json").toFile())
            .path("scenarios")) {
      if (scenario.path("verdict").asText().equals("PASS")) {
        ids.add(scenario.path("id").asText());
      }
    }
    return ids;
  }

  void write(String file, String text) throws IOException {
    Path path = folder.resolve(file);
    Files.createDirectories(Objects.requireNonNull(path.getParent()));
    Files.writeString(path, text);
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
