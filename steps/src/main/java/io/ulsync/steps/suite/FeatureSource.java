package io.ulsync.steps.suite;

import io.ulsync.drivers.text.TextFile;
import io.ulsync.steps.gherkin.Dialect;
import io.ulsync.steps.gherkin.FeatureText;
import java.nio.file.Path;

/**
 * The text of a feature file, with what editors and word processors do to it undone. {@code name}
 * is for messages.
 */
public record FeatureSource(String name, String text) {
  /** The largest feature file, in bytes. */
  static final int MAX_BYTES = 1 << 20;

  public FeatureSource {
    text = FeatureText.tidy(text);
  }

  static FeatureSource read(Path file) {
    return new FeatureSource(file.toString(), TextFile.read(file, MAX_BYTES, Dialect::knownWords));
  }
}
