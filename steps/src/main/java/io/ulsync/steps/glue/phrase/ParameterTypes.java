package io.ulsync.steps.glue.phrase;

import io.cucumber.java.ParameterType;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.InvalidPlanException;

/** The parameters that the phrases of several procedures have. */
public final class ParameterTypes {
  // Cucumber's own {int} reads 010 as octal.
  @ParameterType("[+-]?\\d+")
  public Integer n(String text) {
    return number(text);
  }

  /** Reads a whole number in a step or in a cell of its table. */
  public static int number(String text) {
    if (!text.strip().matches("[+-]?\\d{1,9}")) {
      throw new InvalidPlanException(
          "\"" + text + "\" is not a whole number of at most nine digits.");
    }
    return Integer.parseInt(text.strip());
  }

  @ParameterType("[+-]?\\d+(?:[.,]\\d+|/\\d+)?")
  public Chips chips(String text) {
    if (text.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
      throw new InvalidPlanException(
          "\"" + text + "\" could be read in two ways. Write a decimal point, or no separator.");
    }
    return Chips.parse(text.replace(',', '.'));
  }

  /** 1 for more advance, -1 for less. */
  @ParameterType("advanced|been delayed")
  public Integer moved(String text) {
    return text.equals("advanced") ? 1 : -1;
  }

  /** 1 for late, -1 for early. */
  @ParameterType("late|early")
  public Integer side(String text) {
    return text.equals("late") ? 1 : -1;
  }

  @ParameterType("grows|shrinks")
  public Integer changes(String text) {
    return text.equals("grows") ? 1 : -1;
  }

  @ParameterType("(?:sub-)?frames?")
  public String ticks(String text) {
    return text.replaceAll("s$", "");
  }
}
