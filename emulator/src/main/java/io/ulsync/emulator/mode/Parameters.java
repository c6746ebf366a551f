package io.ulsync.emulator.mode;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The parameters of one command, taken from left to right. Anything amiss is error 50. */
public final class Parameters {
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}");

  // No string of the interface can hold a comma.
  private final String[] fields;
  private int next;

  public Parameters(String text) {
    fields = text.split(",", -1);
  }

  public int number(int min, int max) {
    String field = take();
    Refusal.BAD_PARAMETER.unless(NUMBER.matcher(field).matches());
    long value = Long.parseLong(field);
    Refusal.BAD_PARAMETER.unless(value >= min && value <= max);
    return (int) value;
  }

  /** All that remain: at least one, and no two the same. */
  public List<Integer> distinctNumbers(int min, int max) {
    List<Integer> numbers = new ArrayList<>();
    do {
      int number = number(min, max);
      Refusal.BAD_PARAMETER.unless(!numbers.contains(number));
      numbers.add(number);
    } while (next < fields.length);
    return numbers;
  }

  /** A string that is not empty. */
  public String string() {
    String field = take();
    Refusal.BAD_PARAMETER.unless(
        field.length() > 2 && field.startsWith("\"") && field.endsWith("\""));
    return field.substring(1, field.length() - 1);
  }

  public String digits(int radix) {
    String digits = string();
    Refusal.BAD_PARAMETER.unless(digits.chars().allMatch(c -> c >= '0' && c < '0' + radix));
    return digits;
  }

  public <E extends Enum<E>> E name(E[] constants) {
    String name = string();
    return Stream.of(constants)
        .filter(constant -> constant.name().equals(name))
        .findFirst()
        .orElseThrow(Refusal.BAD_PARAMETER::exception);
  }

  public void end() {
    Refusal.BAD_PARAMETER.unless(next == fields.length);
  }

  private String take() {
    Refusal.BAD_PARAMETER.unless(next < fields.length);
    return fields[next++];
  }
}
