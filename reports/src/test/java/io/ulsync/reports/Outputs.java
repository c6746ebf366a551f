package io.ulsync.reports;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.ulsync.reports.disk.Disk;
import io.ulsync.reports.store.RunFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Reads outputs back with parsers of their own. */
public final class Outputs {
  private Outputs() {}

  public static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  /** The text of each node of an XML file that the XPath selects. */
  public static List<String> select(Path file, String xpath) throws Exception {
    Document document =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(xpath, document, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }

  public static JsonNode allureResult(RunFolder run, String id) throws IOException {
    for (Path file : Disk.list(run.path().resolve("allure-results"))) {
      if (file.toString().endsWith("-result.json")
          && json(file).path("fullName").asText().equals(id)) {
        return json(file);
      }
    }
    throw new AssertionError("No Allure result for " + id);
  }

  /** A program on the PATH. Without it the test is skipped, except in CI, where it fails. */
  public static Path program(String... names) {
    for (String name : names) {
      for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
        for (Path file : List.of(Path.of(folder, name), Path.of(folder, name + ".exe"))) {
          if (Files.isRegularFile(file) && Files.isExecutable(file)) {
            return file;
          }
        }
      }
    }
    String message = names[0] + " is not on the PATH";
    assertThat(System.getenv("CI")).as(message + ", and CI must not skip its tests").isNull();
    System.err.println("Skipped: " + message);
    return org.junit.jupiter.api.Assumptions.abort(message);
  }
}
