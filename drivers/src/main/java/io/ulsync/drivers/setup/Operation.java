package io.ulsync.drivers.setup;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What a device must be told to load a plan, with the command for it in the test interface. */
public final class Operation {
  private static final Pattern FIELD = Pattern.compile("\\{(\\w+)}");

  /** Begins a test of any procedure. */
  public static final Operation NEW = control("new", "AT%TNEW=\"{mode}\",{start}");

  private final String key;
  private final String template;
  private final boolean stimulus;
  private final List<String> fields;
  private final List<String> literals;

  private Operation(String key, String template, boolean stimulus) {
    this.key = key;
    this.template = template;
    this.stimulus = stimulus;
    fields = fieldsOf(template);
    literals = List.of(FIELD.split(template, -1));
  }

  /** An operation that configures the UE. */
  public static Operation control(String key, String template) {
    return new Operation(key, template, false);
  }

  /** An operation that loads what the cell sends. A closed loop needs all of its procedure's. */
  public static Operation stimulus(String key, String template) {
    return new Operation(key, template, true);
  }

  static List<String> fieldsOf(String template) {
    return FIELD.matcher(template).results().map(match -> match.group(1)).toList();
  }

  /** Its name in a bench file. */
  public String key() {
    return key;
  }

  /** Its command in the test interface, with each field in braces. */
  public String template() {
    return template;
  }

  public boolean isStimulus() {
    return stimulus;
  }

  /** The names of its values, in order. */
  public List<String> fields() {
    return fields;
  }

  /** Takes a value for each field. */
  public Request with(Object... values) {
    return new Request(this, Arrays.stream(values).map(String::valueOf).toList());
  }

  String standard(List<String> values) {
    StringBuilder line = new StringBuilder(literals.get(0));
    for (int i = 0; i < values.size(); i++) {
      line.append(values.get(i)).append(literals.get(i + 1));
    }
    return line.toString();
  }

  @Override
  public String toString() {
    return key;
  }
}
