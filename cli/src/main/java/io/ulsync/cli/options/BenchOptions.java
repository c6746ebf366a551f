package io.ulsync.cli.options;

import io.ulsync.cli.console.UsageException;
import io.ulsync.drivers.bench.Bench;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the device and its declarations. */
public final class BenchOptions {
  @Option(
      names = "--ue",
      paramLabel = "ADDRESS",
      description =
          "emulator (the default), a serial port such as /dev/ttyUSB0 or COM3, tcp://HOST:PORT, or"
              + " \"exec:COMMAND ARGS\" to start a simulator.")
  public @Nullable String ue;

  @Option(
      names = "--baud",
      paramLabel = "N",
      description = "The serial port's speed (default: 115200).")
  @Nullable Integer baud;

  @Mixin DeclarationOptions declarations = new DeclarationOptions();
  @Mixin EmulatorOptions emulator = new EmulatorOptions();

  private boolean ueInherited;
  private boolean benchInherited;

  /** The bench, for a command that needs the UE's link. */
  public Bench bench() {
    return UsageException.check("--bench", benchToRun()::addressed);
  }

  /** The bench, which need not have a link if it records. */
  public Bench benchToRun() {
    Bench declared = declarations.bench();
    String address = ue;
    Bench addressed =
        address == null ? declared : UsageException.check("--ue", () -> declared.withUe(address));
    Integer speed = baud;
    Bench bench =
        speed == null ? addressed : UsageException.check("--baud", () -> addressed.withBaud(speed));
    if (bench.recorder().isEmpty()) {
      UsageException.check("--bench", bench::addressed);
    } else if (benchInherited) {
      throw new UsageException(
          ("That run's bench has a recorder (%s), and ulsync starts a program only when this call"
                  + " names it. If you trust it, give --bench %s again.")
              .formatted(bench.recorder().get().command().get(0), declarations.file));
    }
    if (bench.startsProgram() && (address == null ? benchInherited : ueInherited)) {
      String flag = address == null ? "--bench " + declarations.file : "it as --ue";
      // A run's folder is passed around, and must not be able to start anything.
      throw new UsageException(
          ("That run's UE is a program (%s), and ulsync starts one only when this call names it. If"
                  + " you trust it, give %s again.")
              .formatted(bench.settings().get("ue.address"), flag));
    }
    if (!emulator.given()) {
      return bench;
    }
    if (!bench.embedded()) {
      throw new UsageException(
          "--build, --fault and --set shape the embedded emulator, but another device is named."
              + " Give them to `ulsync emulate` instead.");
    }
    return bench.withEmulator(emulator.settings());
  }

  /** These flags as a run records them, beside the values in force, so that it can be resumed. */
  public Map<String, String> recorded() {
    Map<String, String> flags = new LinkedHashMap<>();
    BiConsumer<String, @Nullable Object> keep =
        (flag, value) ->
            Optional.ofNullable(value).ifPresent(present -> flags.put(flag, present.toString()));
    keep.accept("--bench", declarations.file == null ? null : declarations.file.toAbsolutePath());
    keep.accept("--ue", ue != null && isPath(ue) ? Path.of(ue).toAbsolutePath() : ue);
    keep.accept("--baud", baud);
    keep.accept("--build", emulator.build);
    keep.accept("--fault", emulator.fault);
    emulator.set.forEach((key, value) -> flags.put("--set " + key, value));
    declarations.flags().forEach((name, value) -> flags.put("--declare " + name, value));
    return flags;
  }

  private static boolean isPath(String address) {
    return address.contains("/") && !address.matches("(?is)\\s*exec:.*|.*://.*");
  }

  /**
   * Takes the flags of an earlier run, where none is given now. A newly named device or bench
   * replaces the earlier device.
   */
  public void inherit(Map<String, String> earlier) {
    boolean sameDevice = ue == null && declarations.file == null && !emulator.given();
    boolean sameBench = declarations.file == null;
    ueInherited = ue == null;
    benchInherited = sameBench;
    earlier.forEach(
        (flag, value) -> {
          String[] words = flag.split(" ", 2);
          switch (words[0]) {
            case "--bench" -> declarations.file = sameBench ? Path.of(value) : declarations.file;
            case "--baud" -> baud = baud == null && sameBench ? Integer.valueOf(value) : baud;
            case "--declare" -> declarations.declared.putIfAbsent(words[1], value);
            default -> {
              if (sameDevice) {
                inheritDevice(words, value);
              }
            }
          }
        });
  }

  private void inheritDevice(String[] flag, String value) {
    switch (flag[0]) {
      case "--ue" -> ue = value;
      case "--build" -> emulator.build = value;
      case "--fault" -> emulator.fault = value;
      case "--set" -> emulator.set.put(flag[1], value);
      default -> {
        // A value in force, not a flag.
      }
    }
  }
}
