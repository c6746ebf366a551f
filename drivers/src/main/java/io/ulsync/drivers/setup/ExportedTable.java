package io.ulsync.drivers.setup;

import java.io.IOException;
import org.apache.commons.csv.CSVPrinter;

/** The contents of one exported file. */
public interface ExportedTable {
  /** Makes a spreadsheet take a string of bits for text, and keep its leading zeros. */
  String BITS = "0b";

  void print(CSVPrinter out) throws IOException;

  /** Several times faster than {@code printRecord}, which builds a stream for each row. */
  static void row(CSVPrinter out, Object... cells) throws IOException {
    for (Object cell : cells) {
      out.print(cell);
    }
    out.println();
  }
}
