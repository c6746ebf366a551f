package io.ulsync.drivers.setup;

import java.util.Arrays;
import java.util.List;

/**
 * What a device must be told to load a plan.
 *
 * @param key its name in a bench file
 * @param standard its command in the test interface
 */
public record Operation(String key, Template standard, boolean isStimulus) {
  /** Begins a test of any procedure. */
  public static final Operation NEW = control("new", "AT%TNEW=\"{mode}\",{start}");

  /** An operation that configures the UE. */
  public static Operation control(String key, String standard) {
    return new Operation(key, Template.of(standard), false);
  }

  /** An operation that loads what the cell sends. A closed loop needs all of its procedure's. */
  public static Operation stimulus(String key, String standard) {
    return new Operation(key, Template.of(standard), true);
  }

  /** The names of its values, in order. */
  public List<String> fields() {
    return standard.fields();
  }

  /** Takes a value for each field. */
  public Request with(Object... values) {
    return new Request(this, Arrays.stream(values).map(String::valueOf).toList());
  }

  @Override
  public String toString() {
    return key;
  }
}
