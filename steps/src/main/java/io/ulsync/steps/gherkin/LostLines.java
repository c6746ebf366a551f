package io.ulsync.steps.gherkin;

import io.cucumber.messages.types.Step;
import io.cucumber.messages.types.TableRow;
import io.ulsync.drivers.text.Characters;
import io.ulsync.oracle.text.Prose;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds what Gherkin drops without a word: it takes a line that it does not know for a description,
 * and ignores whatever follows a row's last bar. A faulty UE could pass the test that is left.
 */
public final class LostLines {
  private static final Pattern BAR = Pattern.compile("[｜│┃¦∣丨ǀ]");

  /** Prose has bars too, around a magnitude or between choices. */
  private static final Pattern ROW = Pattern.compile("\\|.*\\||\\| .*|.* \\||\\|\\S*|\\S*\\|");

  private static final int MAX_PROBLEMS = 50;

  private final List<String> lines;
  private final Headings headings;
  private final StrayStep steps;
  private final SortedMap<Integer, String> problems = new TreeMap<>();

  private LostLines(String text, StepShapes shapes) {
    lines = text.lines().toList();
    Dialect dialect = Dialect.of(text);
    headings = new Headings(dialect);
    steps = new StrayStep(dialect, shapes);
  }

  /** The cause and remedy for each such line, by its number. */
  public static SortedMap<Integer, String> in(String text, Outline outline, StepShapes shapes) {
    LostLines check = new LostLines(text, shapes);
    outline.parts.forEach(check::check);
    outline.rows.forEach(check::check);
    for (Step step : outline.unused) {
      if (shapes.in(step.getText()).stream().anyMatch(StepShapes.Found::claim)) {
        check.problems.put(
            Outline.line(step.getLocation()),
            "This step judges, but is in a background that no scenario follows, so it would not"
                + " run. Put a scenario's heading above it.");
        break;
      }
    }
    return check.problems;
  }

  /** The numbers of the lines of a description, between which there may be comments. */
  static List<Integer> prose(Outline.Part part, List<String> lines) {
    long count = part.description().lines().filter(line -> !line.isBlank()).count();
    List<Integer> numbers = new ArrayList<>();
    for (int i = part.line(); numbers.size() < count && i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
        numbers.add(i + 1);
      }
    }
    return numbers;
  }

  private void check(Outline.Part part) {
    if (problems.size() > MAX_PROBLEMS) {
      return;
    }
    if (steps.inName(part.name())) {
      problems.put(
          part.line(),
          "The heading ends in a step, which would not run. Give the step a line of its own, or"
              + " reword the name.");
    }
    List<Integer> prose = prose(part, lines);
    for (int number : prose) {
      String line = lines.get(number - 1);
      Optional<String> remedy = remedy(line, part, number == prose.get(prose.size() - 1));
      if (remedy.isPresent()) {
        problems.put(
            number,
            Prose.quote(line)
                + " is read as a description, so it would not run. "
                + remedy.get()
                + " If it is prose, reword it or put # before it."
                + Characters.lookAlikes(line));
        // The lines below it are most likely lost for the same reason.
        return;
      }
    }
  }

  private Optional<String> remedy(String line, Outline.Part part, boolean last) {
    String barred = BAR.matcher(line).replaceAll("|");
    if (barred.contains("|")
        && !Headings.isSentence(barred)
        && (part.english().equals(Outline.EXAMPLES) || ROW.matcher(barred).matches())) {
      return Optional.of(
          "A table stands right under its step or its examples' heading, and each row begins and"
              + " ends with |.");
    }
    Optional<String> keyword = headings.meant(line);
    if (keyword.isEmpty() && steps.inProse(line, last)) {
      return Optional.of(
          "A step begins with a keyword of the file's language, or *, with no colon. Check its"
              + " spelling and letter case, and the heading above it.");
    }
    return keyword.map(
        word -> "For a heading, write \"" + word + ":\" just so, where that heading may stand.");
  }

  private void check(TableRow row) {
    int number = Outline.line(row.getLocation());
    String line = lines.get(number - 1);
    int last = 0;
    for (int i = 0; i < line.length(); i += line.charAt(i) == '\\' ? 2 : 1) {
      last = line.charAt(i) == '|' ? i : last;
    }
    String rest = line.substring(last + 1).strip();
    if (!rest.isEmpty() && !rest.startsWith("#") && !rest.startsWith("＃")) {
      problems.put(
          number,
          Prose.quote(rest)
              + " follows the row's last |, so it would be dropped. End the row with |, or put #"
              + " before a remark."
              + Characters.lookAlikes(rest));
    }
  }
}
