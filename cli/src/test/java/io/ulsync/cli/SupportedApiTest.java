package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the types of docs/extending.md, and those in their signatures, against the lists in
 * supported-api/. A released list never changes; a new signature goes into unreleased.txt.
 */
class SupportedApiTest {
  private static final Path LISTS = Path.of("src/test/resources/supported-api");
  private static final Pattern OWN_TYPE = Pattern.compile("io\\.ulsync(\\.[a-z]+)+\\.[A-Z][\\w$]*");

  /** The types that the manual's table names. */
  private static List<String> named() throws IOException {
    String page = Files.readString(Path.of("../docs/extending.md"));
    List<String> types = new ArrayList<>();
    for (String row :
        page.substring(page.indexOf("## The supported API"))
            .lines()
            .filter(line -> line.startsWith("| `io."))
            .toList()) {
      List<String> words =
          Pattern.compile("`([^`]+)`").matcher(row).results().map(match -> match.group(1)).toList();
      words.stream().skip(1).forEach(type -> types.add(words.get(0) + "." + type));
    }
    return types;
  }

  static Set<String> signatures(List<String> roots) throws ClassNotFoundException {
    Set<String> lines = new TreeSet<>();
    Set<String> seen = new HashSet<>(roots);
    Deque<String> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      Class<?> type = Class.forName(open.remove(), false, SupportedApiTest.class.getClassLoader());
      List<String> own =
          new ArrayList<>(List.of(type.toGenericString().replaceAll("(non-)?sealed ", "")));
      Stream.concat(
              Stream.ofNullable(type.getGenericSuperclass()),
              Stream.of(type.getGenericInterfaces()))
          .filter(parent -> !parent.getTypeName().matches("java\\.lang\\.(Object|Record|Enum<.*)"))
          .forEach(parent -> own.add(type.getName() + " is a " + parent.getTypeName()));
      Stream.of(type.getDeclaredFields())
          .filter(field -> visible(field.getModifiers()))
          .map(Field::toGenericString)
          .forEach(own::add);
      Stream.concat(
              Stream.<Constructor<?>>of(type.getDeclaredConstructors()),
              Stream.<Method>of(type.getDeclaredMethods()))
          .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
          .filter(member -> !Set.of("equals", "hashCode", "toString").contains(member.getName()))
          .map(Executable::toGenericString)
          .forEach(own::add);
      lines.addAll(own);
      own.forEach(
          line ->
              OWN_TYPE
                  .matcher(line)
                  .results()
                  .map(match -> match.group())
                  .filter(seen::add)
                  .forEach(open::add));
    }
    return lines;
  }

  private static boolean visible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  @Test
  void theSupportedTypesHaveExactlyTheListedSignatures() throws Exception {
    Set<String> listed = new TreeSet<>();
    try (Stream<Path> lists = Files.list(LISTS)) {
      for (Path list : lists.toList()) {
        listed.addAll(Files.readAllLines(list));
      }
    }
    Set<String> actual = signatures(named());
    assertThat(listed.stream().filter(line -> !actual.contains(line)))
        .as("signatures that are gone")
        .isEmpty();
    assertThat(actual.stream().filter(line -> !listed.contains(line)))
        .as("signatures that no list has")
        .isEmpty();
  }

  @Test
  void noInterfaceThatUsersImplementGainsAnAbstractMethod() throws IOException {
    assertThat(Files.readAllLines(LISTS.resolve("unreleased.txt")))
        .noneMatch(line -> line.startsWith("public abstract ") && line.contains("("));
  }
}
