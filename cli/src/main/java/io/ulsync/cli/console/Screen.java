package io.ulsync.cli.console;

import java.io.Console;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.Stream;

/** What standard output leads to. Each release of Java tells it in its own way. */
final class Screen {
  private Screen() {}

  /** In Java 22 to 24 there is a console even when output is redirected. */
  @SuppressWarnings("SystemConsoleNull") // Before Java 22 there is no other test.
  static boolean isTerminal() {
    Console console = System.console();
    if (console == null) {
      return false;
    }
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  /**
   * The charset that the reader of {@code stream}, "stdout" or "stderr", expects. ASCII means that
   * no locale is set, as in most containers, whose logs are read as UTF-8.
   */
  static Charset charset(String stream) {
    return Stream.of(stream + ".encoding", "sun." + stream + ".encoding", "native.encoding")
        .map(System::getProperty)
        .filter(Objects::nonNull)
        .findFirst()
        .map(Screen::named)
        .filter(charset -> !charset.equals(StandardCharsets.US_ASCII))
        .orElse(StandardCharsets.UTF_8);
  }

  private static Charset named(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return StandardCharsets.UTF_8;
    }
  }
}
