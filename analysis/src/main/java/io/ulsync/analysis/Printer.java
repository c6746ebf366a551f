package io.ulsync.analysis;

import java.util.List;

/** Where an analysis prints for its user. */
public interface Printer {
  void line(String text);

  /** Progress, which the next line replaces. */
  void status(String text);

  /** Rows in aligned columns. */
  void table(List<List<String>> rows);
}
