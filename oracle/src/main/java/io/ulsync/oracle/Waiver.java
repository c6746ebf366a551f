package io.ulsync.oracle;

/**
 * A declaration that is looser than a figure in a specification. A PASS under it does not show that
 * the UE meets that figure.
 *
 * @param name the declaration
 * @param declared its value
 * @param specified the value that the text gives
 */
public record Waiver(String name, String declared, String specified, String clause) {
  /** The waiver as a phrase for people. */
  public String text() {
    return name + " = " + declared + ", where " + clause + " has " + specified;
  }
}
