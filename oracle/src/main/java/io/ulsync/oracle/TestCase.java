package io.ulsync.oracle;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A scenario, or one row of an outline, with the plan that its steps built.
 *
 * @param feature the title of its feature
 * @param location its file and line
 * @param tags its own and inherited tags, with the {@code @}
 * @param plan null if the scenario judges nothing
 */
public record TestCase(
    String id,
    String name,
    String description,
    String feature,
    String location,
    List<String> tags,
    List<Step> steps,
    @Nullable Plan plan) {
  /** How a tag that names a requirement begins. */
  public static final String REQUIREMENT_TAG = "@REQ-";

  /** A step as it was written, keyword included, with its table if it has one. */
  public record Step(String text, List<List<String>> table) {
    public Step {
      table = table.stream().map(List::copyOf).toList();
    }
  }

  public TestCase {
    tags = List.copyOf(tags);
    steps = List.copyOf(steps);
  }

  /** The ids of the requirements that it is tagged with, such as {@code REQ-SS-01}. */
  public List<String> requirements() {
    return tags.stream()
        .filter(tag -> tag.startsWith(REQUIREMENT_TAG))
        .map(tag -> tag.substring(1))
        .distinct()
        .toList();
  }

  public TestCase withPlan(@Nullable Plan other) {
    return new TestCase(id, name, description, feature, location, tags, steps, other);
  }
}
