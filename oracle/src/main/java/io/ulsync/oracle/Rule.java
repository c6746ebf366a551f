package io.ulsync.oracle;

/**
 * One rule that the oracle applies.
 *
 * @param basis "stated", "confirmed" in another source, "assumed", or a mix of them
 * @param assumption the part for which there was no text; empty if there is none
 * @param symptom what a breach looks like, in plain words that complete "The device …"
 */
public record Rule(
    String id, String title, String clause, String basis, String assumption, String symptom) {
  /** The rule as a finding cites it. */
  public String citation() {
    return clause + ", " + title + " (rule " + id + "; " + basis + ")";
  }
}
