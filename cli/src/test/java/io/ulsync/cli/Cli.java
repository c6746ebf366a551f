package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ulsync.cli.console.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One call of the command line, and what it printed. */
record Cli(int status, String out, String err) {
  static Cli call(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.execute(
            new Terminal(new PrintWriter(out, true), new PrintWriter(err, true), false),
            Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }

  /** The command line in a process of its own, which can be killed. */
  static Process spawn(Path log, Object... args) throws IOException {
    return spawn(List.of(), log, args);
  }

  static Process spawn(List<String> javaOptions, Path log, Object... args) throws IOException {
    Stream<Path> java = Stream.of(Path.of(System.getProperty("java.home"), "bin", "java"));
    Stream<String> main =
        Stream.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    return new ProcessBuilder(
            Stream.of(java, javaOptions.stream(), main, Arrays.stream(args))
                .flatMap(words -> words)
                .map(String::valueOf)
                .toList())
        .redirectErrorStream(true)
        .redirectOutput(log.toFile())
        .start();
  }

  Cli exits(int expected) {
    assertThat(status).as("%s%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "Exception");
    return this;
  }

  static JsonNode json(Path file) {
    try {
      return new ObjectMapper().readTree(file.toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The verdicts in a run's results.json, by id. */
  static Map<String, String> verdicts(Path run) {
    Map<String, String> verdicts = new LinkedHashMap<>();
    json(run.resolve("results.json"))
        .get("scenarios")
        .forEach(
            scenario ->
                verdicts.put(scenario.get("id").asText(), scenario.get("verdict").asText()));
    return verdicts;
  }
}
