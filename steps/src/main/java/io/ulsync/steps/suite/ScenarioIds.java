package io.ulsync.steps.suite;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Gives ids that stay the same when lines move or rows are added. */
final class ScenarioIds {
  private static final Pattern ID_TAG =
      Pattern.compile("@(?!REQ-)[A-Z][A-Z0-9]*(?:-[A-Z0-9]+)*-\\d+[A-Z]?");
  private static final Pattern MINUS = Pattern.compile("^-(?=\\d)");
  private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\p{N}._]+");
  private static final Pattern ENDS = Pattern.compile("^-|-$");
  private static final int MAX_SLUG = 48;

  private ScenarioIds() {}

  /** The first of a scenario's own tags that looks like {@code @SS-STEP-01}. */
  static Optional<String> tagged(List<String> ownTags) {
    return ownTags.stream()
        .filter(tag -> ID_TAG.matcher(tag).matches())
        .map(tag -> tag.substring(1))
        .findFirst();
  }

  static String untagged(String feature, String name) {
    return slug(feature) + "." + slug(name);
  }

  /** What an outline's row adds: its {@code case} cell if it has one, or else all its cells. */
  static String row(List<String> header, List<String> cells) {
    for (int i = 0; i < header.size(); i++) {
      if (header.get(i).equalsIgnoreCase("case")) {
        return "/" + slug(cells.get(i));
      }
    }
    Stream<String> values = cells.stream().map(cell -> MINUS.matcher(cell).replaceFirst("minus"));
    return "/" + slug(values.collect(Collectors.joining("_")));
  }

  private static String slug(String text) {
    String slug = ENDS.matcher(BETWEEN.matcher(text).replaceAll("-")).replaceAll("");
    if (!slug.isEmpty() && slug.length() <= MAX_SLUG) {
      return slug;
    }
    CRC32 sum = new CRC32();
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return slug.codePoints()
            .limit(MAX_SLUG - 8)
            .mapToObj(Character::toString)
            .collect(Collectors.joining())
        + String.format(Locale.ROOT, "%08x", sum.getValue());
  }
}
