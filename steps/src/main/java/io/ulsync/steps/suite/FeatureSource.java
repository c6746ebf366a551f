package io.ulsync.steps.suite;

import io.ulsync.drivers.text.TextFile;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The text of a feature file, with what editors and word processors do to it undone. {@code name}
 * is for messages.
 */
public record FeatureSource(String name, String text) {
  /** The largest feature file, in bytes. */
  static final int MAX_BYTES = 1 << 20;

  private static final Pattern STEP =
      Pattern.compile("(?m)^[ \\t]*(?:Given|When|Then|And|But)[ \\t].*$");
  private static final Pattern ENCODING =
      Pattern.compile("(?mi)^[ \\t]*#[ \\t]*encoding[ \\t]*:.*$");

  public FeatureSource {
    text =
        text.replace('\u00a0', ' ')
            .replace('\u202f', ' ')
            .replace("\ufeff", "")
            .replace("\u200b", "");
    text =
        text.replaceAll("[\u2018\u2019\u2032\u00b4]", "'")
            .replaceAll("[\u201c\u201d\u201e]", "\"")
            .replaceAll("[\u2010\u2011\u2013\u2212]", "-");
    // The text is decoded already, and Cucumber must not decode it again.
    text = ENCODING.matcher(text).replaceAll("");
    text =
        STEP.matcher(text)
            .replaceAll(
                step -> Matcher.quoteReplacement(step.group().strip().replaceAll("[ \\t]+", " ")));
  }

  static FeatureSource read(Path file) {
    return new FeatureSource(file.toString(), TextFile.read(file, MAX_BYTES));
  }
}
