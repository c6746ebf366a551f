package io.ulsync.cli.options;

import io.ulsync.drivers.text.Decoding;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flag that names the code page of the user's files. */
public final class EncodingOption {
  private static final String FLAG = "--encoding";
  private static final Set<String> FILE_FLAGS = Set.of("--bench", "--known-failures");

  private final CommandLine command;

  private EncodingOption(CommandLine command) {
    this.command = command;
  }

  /** Gives the flag to a command that reads features, a bench file or known failures. */
  public static void addTo(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    if (FILE_FLAGS.stream().anyMatch(spec.optionsMap()::containsKey)
        || spec.mixins().values().stream()
            .anyMatch(m -> m.userObject() instanceof FeatureOptions)) {
      command.addMixin("encoding", new EncodingOption(command));
    }
  }

  @Option(
      names = FLAG,
      paramLabel = "NAME",
      description = "Of files that are not Unicode, such as GB18030 or Big5 (default: a guess).")
  void name(String encoding) {
    try {
      Decoding.current().name(encoding);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.ParameterException(command, e.getMessage(), e);
    }
  }

  static Map<String, String> recorded() {
    return Decoding.current().named().map(name -> Map.of(FLAG, name.name())).orElse(Map.of());
  }

  /** Takes the flag of an earlier run, unless it is given now. */
  static void inherit(Map<String, String> earlier) {
    String name = earlier.get(FLAG);
    if (name != null && Decoding.current().named().isEmpty()) {
      Decoding.current().name(name);
    }
  }
}
