package io.ulsync.steps.suite;

import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Requirement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The catalogue of the specifications' statements, from {@code features/requirements.csv}. */
public final class Requirements {
  private Requirements() {}

  public static List<Requirement> shipped() {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setSkipHeaderRecord(true).get();
    try (InputStream in =
            Objects.requireNonNull(
                Requirements.class.getResourceAsStream("/io/ulsync/features/requirements.csv"));
        CSVParser rows = CSVParser.parse(in, StandardCharsets.UTF_8, format)) {
      return rows.stream().map(Requirements::requirement).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Requirement requirement(CSVRecord row) {
    return new Requirement(
        row.get("id"),
        Procedure.valueOf(row.get("procedure")),
        row.get("clause"),
        row.get("statement"),
        row.get("exemption"),
        ids(row.get("rules")),
        ids(row.get("shared rules")));
  }

  private static List<String> ids(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(" "));
  }
}
