package io.ulsync.steps.glue;

import io.cucumber.java.ParameterType;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;
import io.cucumber.java.en.When;
import io.ulsync.steps.Call;
import io.ulsync.steps.glue.fdd.FddGlue;
import io.ulsync.steps.glue.phrase.ParameterTypes;
import io.ulsync.steps.glue.phrase.Phrase;
import io.ulsync.steps.glue.phrase.ProcedureGlue;
import io.ulsync.steps.glue.ss.SsGlue;
import io.ulsync.steps.glue.usts.UstsGlue;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The catalogue of the shipped steps, by procedure. */
public final class Phrases {
  private static final int COMPARED_CHARS = 200;
  private static final Pattern VALUE = Pattern.compile("[0-9./]+|<[^<>]*>");

  /** One step: {@code example} is without its keyword. */
  public record Entry(
      String group, String keyword, String pattern, String example, String meaning) {}

  /** A call whose steps have not yet named a procedure is taken to be of the first. */
  private static final List<ProcedureGlue> PROCEDURES =
      List.of(new SsGlue(), new UstsGlue(), new FddGlue());

  private static final Map<String, List<Class<?>>> GROUPS = groups();
  private static final List<Entry> ALL =
      GROUPS.entrySet().stream().flatMap(group -> of(group.getKey(), group.getValue())).toList();
  private static final Map<String, String> PARAMETERS = parameterTypes();

  private Phrases() {}

  private static Map<String, List<Class<?>>> groups() {
    Map<String, List<Class<?>>> groups = new LinkedHashMap<>();
    PROCEDURES.forEach(glue -> groups.put(glue.procedure().name(), glue.classes()));
    groups.put("Closed loop", List.of(LoopSteps.class));
    groups.put("Any procedure", List.of(SharedSteps.class, ParameterTypes.class));
    return groups;
  }

  static ProcedureGlue glueOf(Call call) {
    return PROCEDURES.stream()
        .filter(glue -> call.procedure().map(glue.procedure()::equals).orElse(true))
        .findFirst()
        .orElseThrow();
  }

  public static List<Entry> all() {
    return ALL;
  }

  /** The regular expression of each parameter that the phrases have, by its name. */
  public static Map<String, String> parameters() {
    return PARAMETERS;
  }

  private static Map<String, String> parameterTypes() {
    Map<String, String> types = new HashMap<>(Map.of("string", "\"[^\"]*\"|'[^']*'"));
    List<Class<?>> classes = GROUPS.values().stream().flatMap(List::stream).toList();
    for (Method method : methods(classes, ParameterType.class).toList()) {
      types.put(method.getName(), method.getAnnotation(ParameterType.class).value());
    }
    return Map.copyOf(types);
  }

  private static Stream<Method> methods(List<Class<?>> classes, Class<? extends Annotation> mark) {
    return classes.stream()
        .flatMap(type -> Arrays.stream(type.getMethods()))
        .filter(method -> method.isAnnotationPresent(mark));
  }

  private static Stream<Entry> of(String group, List<Class<?>> classes) {
    List<String> keywords = List.of("Given", "When", "Then");
    return methods(classes, Phrase.class)
        .map(method -> entry(group, method))
        .sorted(
            Comparator.comparingInt((Entry entry) -> keywords.indexOf(entry.keyword()))
                .thenComparing(Entry::example));
  }

  private static Entry entry(String group, Method method) {
    Phrase phrase = method.getAnnotation(Phrase.class);
    if (method.isAnnotationPresent(Given.class)) {
      return entry(group, "Given", method.getAnnotation(Given.class).value(), phrase);
    }
    return method.isAnnotationPresent(When.class)
        ? entry(group, "When", method.getAnnotation(When.class).value(), phrase)
        : entry(group, "Then", method.getAnnotation(Then.class).value(), phrase);
  }

  private static Entry entry(String group, String keyword, String pattern, Phrase phrase) {
    String example = phrase.example().equals(Phrase.THE_PATTERN) ? pattern : phrase.example();
    return new Entry(group, keyword, pattern, example, phrase.meaning());
  }

  /** The example that is most like a step's text. */
  public static String nearest(String text) {
    return all().stream()
        .map(Entry::example)
        .min(Comparator.comparingInt(example -> distance(text, example)))
        .orElseThrow();
  }

  /** The step that a text is so like that it was surely meant. */
  public static Optional<Entry> resembled(String text) {
    String shape = shape(text);
    LevenshteinDistance near = new LevenshteinDistance(Math.min(text.length(), COMPARED_CHARS) / 4);
    return all().stream()
        .filter(entry -> near.apply(shape, shape(entry.example())) >= 0)
        .findFirst();
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(shape(a), shape(b));
  }

  private static String shape(String text) {
    String start = text.substring(0, Math.min(text.length(), COMPARED_CHARS));
    return VALUE.matcher(start.toLowerCase(Locale.ROOT)).replaceAll("0");
  }
}
