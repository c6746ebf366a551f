package io.ulsync.drivers.recorder;

import io.ulsync.drivers.Identity;
import io.ulsync.drivers.text.InputException;
import io.ulsync.drivers.toml.Section;
import io.ulsync.oracle.text.Prose;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The {@code [recorder]} of a bench file.
 *
 * @param command the program and its arguments, with fields
 * @param file the name of the file that it writes
 * @param rate the samples in a second, or null if the file says
 * @param sampleType by SigMF's name, or null if the file says
 * @param ready what it prints once it records, or null if its growing file shows that
 * @param stop whether it is stopped after the test. If not, it has to end by itself.
 * @param call how long a call is recorded that ulsync does not drive; null if none is
 * @param keepBytes the most that a run keeps of recordings
 * @param device what stands in the reports for a UE that has no link to be asked on
 */
public record RecorderSpec(
    List<String> command,
    String file,
    @Nullable Double rate,
    @Nullable String sampleType,
    @Nullable String ready,
    boolean stop,
    @Nullable Duration call,
    Duration margin,
    Duration timeout,
    long keepBytes,
    Identity device) {
  public static final String TABLE = "recorder";

  public static final long MEGABYTE = 1_000_000;

  private static final List<String> KEYS =
      List.of(
          "command",
          "file",
          "rate",
          "sample-type",
          "ready",
          "stop",
          "call-duration",
          "margin",
          "timeout",
          "keep",
          "device");
  private static final List<String> FIELDS = List.of("file", "duration", "samples", "scenario");
  private static final Pattern FIELD = Pattern.compile("\\{([\\w-]+)}");
  private static final Duration HOUR = Duration.ofHours(1);

  /**
   * Reads the table.
   *
   * @throws InputException for anything wrong with the table
   */
  public static RecorderSpec read(Section table) {
    table.allow(KEYS);
    List<String> command = command(table);
    String file = table.text("file", "recording.iq");
    if (!file.matches("\\w[\\w.-]{0,99}")) {
      throw table.wrong(
          "file", "a name without a folder, such as \"air.sigmf-data\". ulsync chooses the folder");
    }
    if (uses(command, "samples") && !table.has("rate")) {
      throw table.error(
          "command", "The field {samples} needs the sample rate. Add rate to [recorder].");
    }
    Section device = table.table("device").allow(List.of("maker", "model", "firmware", "serial"));
    return new RecorderSpec(
        command,
        file,
        table.has("rate") ? rate(table) : null,
        table.text("sample-type").orElse(null),
        table.text("ready").orElse(null),
        table.flag("stop", !uses(command, "duration") && !uses(command, "samples")),
        table.has("call-duration")
            ? table.seconds("call-duration", HOUR, Duration.ofMillis(100), HOUR)
            : null,
        table.seconds("margin", Duration.ofSeconds(2), Duration.ZERO, HOUR),
        table.seconds("timeout", Duration.ofSeconds(20), Duration.ofMillis(50), HOUR),
        table.whole("keep", 1000, 0, 10_000_000) * MEGABYTE,
        new Identity(
            device.text("maker", Identity.UNKNOWN),
            device.text("model", Identity.UNKNOWN),
            device.text("firmware", Identity.UNKNOWN),
            device.text("serial", Identity.UNKNOWN)));
  }

  private static List<String> command(Section table) {
    List<String> command = table.texts("command");
    if (command.size() < 2 || command.get(0).isBlank()) {
      throw table.error(
          "command",
          "The recorder's command must be an array of the program and each argument, since no shell"
              + " splits it: command = [\"hackrf_transfer\", \"-r\", \"{file}\"].");
    }
    for (String field : fields(command).toList()) {
      if (!FIELDS.contains(field)) {
        throw table.error(
            "command",
            "The recorder's command has no field "
                + Prose.quote("{" + field + "}")
                + ". Use {file}, {duration}, {samples} or {scenario}.");
      }
    }
    if (!uses(command.subList(1, command.size()), "file")
        || fields(command.subList(0, 1)).findAny().isPresent()) {
      throw table.error(
          "command",
          "The recorder must be told where to write. Put {file} in one of its arguments, and no"
              + " field in the program's name.");
    }
    return command;
  }

  private static Stream<String> fields(List<String> words) {
    return words.stream()
        .flatMap(word -> FIELD.matcher(word).results())
        .map(field -> field.group(1));
  }

  private static boolean uses(List<String> words, String field) {
    return fields(words).anyMatch(field::equals);
  }

  private static double rate(Section table) {
    String text = table.text("rate", "").strip();
    double rate =
        text.matches("\\d{1,12}(\\.\\d{1,20})?([eE]\\+?\\d)?") ? Double.parseDouble(text) : 0;
    if (rate < 2e6 || rate > 62e6) {
      throw table.wrong("rate", "a number of samples in a second, from 2e6 to 62e6");
    }
    return rate;
  }

  /**
   * The command for one recording. The duration is rounded up, since many programs take whole
   * seconds.
   */
  List<String> words(Path target, Duration duration, String scenario) {
    Function<String, String> value =
        field ->
            switch (field) {
              case "file" -> target.toAbsolutePath().toString();
              case "duration" -> Long.toString(duration.plusMillis(999).toSeconds());
              case "samples" ->
                  Long.toString(
                      (long) Math.ceil(Objects.requireNonNull(rate) * duration.toMillis() / 1000));
              default -> scenario;
            };
    return command.stream()
        .map(FIELD::matcher)
        .map(
            word -> word.replaceAll(field -> Matcher.quoteReplacement(value.apply(field.group(1)))))
        .toList();
  }

  /** Its values in force, by their dotted names. */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    BiConsumer<String, @Nullable Object> put =
        (key, value) -> {
          if (value != null) {
            settings.put(TABLE + "." + key, value.toString());
          }
        };
    put.accept("command", String.join(" | ", command));
    put.accept("file", file);
    put.accept(
        "rate",
        rate == null ? null : BigDecimal.valueOf(rate).stripTrailingZeros().toPlainString());
    put.accept("sample-type", sampleType);
    put.accept("ready", ready);
    put.accept("stop", stop);
    put.accept("call-duration", call == null ? null : Section.inSeconds(call));
    put.accept("margin", Section.inSeconds(margin));
    put.accept("timeout", Section.inSeconds(timeout));
    put.accept("keep", keepBytes / MEGABYTE);
    return settings;
  }

  /** Whether the run that has these settings was made on a bench that records. */
  public static boolean isIn(Map<String, String> settings) {
    return settings.containsKey(TABLE + ".command");
  }
}
