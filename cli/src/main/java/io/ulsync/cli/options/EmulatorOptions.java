package io.ulsync.cli.options;

import io.ulsync.cli.console.UsageException;
import io.ulsync.emulator.Build;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that shape the emulator. */
public final class EmulatorOptions {
  @Option(
      names = "--build",
      paramLabel = "NAME",
      description = "One of the emulator's conformant builds.")
  public @Nullable String build;

  @Option(
      names = "--fault",
      paramLabel = "NAME",
      description = "Gives the emulator this fault; `ulsync emulate --list` names them.")
  public @Nullable String fault;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a setting of the emulator, such as noise=0.01.")
  Map<String, String> set = new LinkedHashMap<>();

  boolean given() {
    return build != null || fault != null || !set.isEmpty();
  }

  public UeSettings settings() {
    UeSettings settings = built(build);
    for (Map.Entry<String, String> entry : set.entrySet()) {
      UeSettings before = settings;
      settings = UsageException.check("--set", () -> before.with(entry.getKey(), entry.getValue()));
    }
    return fault == null
        ? settings
        : settings.withFault(named("--fault", fault, Fault.all(), Fault::name));
  }

  /** The settings of a conformant build, or without one of the plain emulator. */
  public static UeSettings built(@Nullable String build) {
    return build == null
        ? UeSettings.defaults()
        : named("--build", build, Build.conformant(), Build::name).settings();
  }

  private static <T> T named(String flag, String wanted, List<T> known, Function<T, String> name) {
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    T nearest =
        Collections.min(
            known, Comparator.comparing(item -> distance.apply(wanted, name.apply(item))));
    if (!name.apply(nearest).equalsIgnoreCase(wanted)) {
      throw new UsageException(
          "%s: there is no \"%s\". The nearest is %s; `ulsync emulate --list` names them all."
              .formatted(flag, wanted, name.apply(nearest)));
    }
    return nearest;
  }
}
