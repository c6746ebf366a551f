package io.ulsync.drivers.profile;

import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.LineChannel;
import io.ulsync.drivers.setup.Template;
import io.ulsync.drivers.toml.Section;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** How commands and answers are framed on a link. */
sealed interface Protocol {
  String CHOICES = "\"at\" or \"scpi\"";

  Dialogue over(LineChannel lines, Duration timeout, Consumer<String> listener);

  Map<String, String> settings();

  /** V.250. */
  record At() implements Protocol {
    @Override
    public Dialogue over(LineChannel lines, Duration timeout, Consumer<String> listener) {
      return new AtDialogue(new AtChannel(lines, timeout, listener));
    }

    @Override
    public Map<String, String> settings() {
      return Map.of("protocol", "at");
    }
  }

  /** SCPI, with the query that reads the oldest error. */
  record Scpi(String errorQuery) implements Protocol {
    @Override
    public Dialogue over(LineChannel lines, Duration timeout, Consumer<String> listener) {
      return new ScpiDialogue(lines, timeout, errorQuery, listener);
    }

    @Override
    public Map<String, String> settings() {
      return new TreeMap<>(Map.of("protocol", "scpi", "error-query", errorQuery));
    }
  }

  /** The UE's link is an AT link unless it says otherwise. Any other link has to say. */
  static Protocol read(Section link, boolean ofUe) {
    if (!ofUe && !link.has("protocol")) {
      throw link.wrong("protocol", CHOICES);
    }
    return switch (Section.plain(link.text("protocol", "at"))) {
      case "at" -> {
        if (link.has("error-query")) {
          throw link.error(
              "error-query",
              "An AT link has no error query. Remove it, or give protocol = \"scpi\".");
        }
        yield new At();
      }
      case "scpi" ->
          new Scpi(
              link.has("error-query")
                  ? Template.one(link, "error-query", List.of()).fill(Map.of())
                  : "SYST:ERR?");
      default -> throw link.wrong("protocol", CHOICES);
    };
  }
}
