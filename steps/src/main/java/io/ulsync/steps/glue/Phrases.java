package io.ulsync.steps.glue;

import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The catalogue of the shipped steps. */
public final class Phrases {
  private static final int COMPARED_CHARS = 200;

  /** One step: {@code example} is without its keyword. */
  public record Entry(
      String group, String keyword, String pattern, String example, String meaning) {}

  private static final List<Entry> ALL =
      Stream.of(
              of("SS", SsSetUpSteps.class, SsCommandSteps.class, SsClaimSteps.class),
              of("USTS", UstsSteps.class),
              of("Closed loop", LoopSteps.class),
              of("FDD", FddSteps.class))
          .flatMap(Function.identity())
          .toList();

  private Phrases() {}

  public static List<Entry> all() {
    return ALL;
  }

  private static Stream<Entry> of(String group, Class<?>... classes) {
    List<String> keywords = List.of("Given", "When", "Then");
    return Arrays.stream(classes)
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .filter(method -> method.isAnnotationPresent(Phrase.class))
        .map(method -> entry(group, method))
        .sorted(
            Comparator.comparingInt((Entry entry) -> keywords.indexOf(entry.keyword()))
                .thenComparing(Entry::example));
  }

  private static Entry entry(String group, Method method) {
    Phrase phrase = method.getAnnotation(Phrase.class);
    BiFunction<String, String, Entry> entry =
        (keyword, pattern) ->
            new Entry(group, keyword, pattern, phrase.example(), phrase.meaning());
    if (method.isAnnotationPresent(Given.class)) {
      return entry.apply("Given", method.getAnnotation(Given.class).value());
    }
    return method.isAnnotationPresent(When.class)
        ? entry.apply("When", method.getAnnotation(When.class).value())
        : entry.apply("Then", method.getAnnotation(Then.class).value());
  }

  /** The example that is most like a step's text. */
  public static String nearest(String text) {
    return all().stream()
        .map(Entry::example)
        .min(Comparator.comparingInt(example -> distance(text, example)))
        .orElseThrow();
  }

  /** Whether a text is so like a known step that it was surely meant as one. */
  public static boolean resemblesStep(String text) {
    return 4 * distance(text, nearest(text)) <= text.length();
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(shape(a), shape(b));
  }

  private static String shape(String text) {
    return text.substring(0, Math.min(text.length(), COMPARED_CHARS))
        .toLowerCase(Locale.ROOT)
        .replaceAll("[0-9./]+", "0");
  }
}
