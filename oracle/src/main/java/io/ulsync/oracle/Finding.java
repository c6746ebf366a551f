package io.ulsync.oracle;

import java.util.List;
import java.util.stream.Collectors;

/**
 * One proven violation.
 *
 * @param subject the slot, column or event
 * @param tick where it was seen, or -1 for something that is read once
 * @param counter SFN' or SFN at that tick, or -1
 * @param commands what was sent that led to the permitted moves
 */
public record Finding(
    String subject,
    int tick,
    int counter,
    String where,
    String measured,
    String permitted,
    List<String> commands,
    Rule rule) {
  private static final int COMMANDS_SHOWN = 4;

  public Finding {
    commands = List.copyOf(commands);
  }

  /** Where, what was seen, what was permitted and why. */
  public String message() {
    String text =
        "%s %s; permitted: %s. %s."
            .formatted(
                where.isEmpty() ? subject : subject + " " + where,
                measured,
                permitted,
                rule.citation());
    if (commands.isEmpty()) {
      return text;
    }
    String shown = commands.stream().limit(COMMANDS_SHOWN).collect(Collectors.joining(", "));
    return text + " Commands: " + shown + (commands.size() > COMMANDS_SHOWN ? ", ..." : ".");
  }
}
