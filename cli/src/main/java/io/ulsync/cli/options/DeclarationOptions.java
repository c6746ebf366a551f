package io.ulsync.cli.options;

import io.ulsync.cli.console.UsageException;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a bench file and change declarations. */
public final class DeclarationOptions {
  @Option(
      names = "--bench",
      paramLabel = "FILE",
      description = "A bench file (TOML). Flags override it.")
  public @Nullable Path file;

  @Option(
      names = "--uncertainty",
      paramLabel = "CHIPS",
      description = "Each reading is within this of the truth (default: 0.001).")
  public @Nullable String uncertainty;

  @Option(
      names = "--declare",
      paramLabel = "NAME=VALUE",
      description = "Sets a declaration, such as latency=0.")
  public Map<String, String> declared = new LinkedHashMap<>();

  public Bench bench() {
    return bench(Declarations.defaults());
  }

  /** {@code otherwise} holds where there is no bench file and no flag. */
  public Bench bench(Declarations otherwise) {
    Bench bench = file == null ? Bench.defaults().withDeclarations(otherwise) : Bench.read(file);
    for (Map.Entry<String, String> flag : flags().entrySet()) {
      Bench before = bench;
      bench =
          flag.getKey().equals(Declaration.UNCERTAINTY.name())
              ? UsageException.check("--uncertainty", () -> before.withUncertainty(flag.getValue()))
              : UsageException.check(
                  "--declare", () -> before.withDeclaration(flag.getKey(), flag.getValue()));
    }
    return bench;
  }

  /** The declarations that flags set. The uncertainty is first, since it also sets the rounding. */
  public Map<String, String> flags() {
    Map<String, String> flags = new LinkedHashMap<>();
    String name = Declaration.UNCERTAINTY.name();
    Optional.ofNullable(uncertainty)
        .or(() -> Optional.ofNullable(declared.get(name)))
        .ifPresent(chips -> flags.put(name, chips));
    declared.forEach(flags::putIfAbsent);
    return flags;
  }
}
