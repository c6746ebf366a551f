package io.ulsync.drivers.text;

import io.ulsync.oracle.text.Prose;
import java.nio.charset.Charset;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What one command does with files that are not Unicode: the encoding that the user named, and
 * where a guess is announced. It holds for every file that the command's thread reads, so that no
 * kind of file can be left out. It is public for ulsync's own packages only.
 */
public final class Decoding {
  private static final ThreadLocal<@Nullable Decoding> CURRENT = new InheritableThreadLocal<>();

  private final Consumer<String> listener;
  private final Set<String> announced = new HashSet<>();
  private volatile @Nullable Charset named;

  public Decoding(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Outside a command, as under Maven, the system property {@code ulsync.encoding} is the flag. */
  public static Decoding current() {
    Decoding decoding = CURRENT.get();
    if (decoding == null) {
      decoding = new Decoding(guess -> System.err.println("ulsync: " + guess));
      String name = System.getProperty("ulsync.encoding", "");
      if (!name.isBlank()) {
        decoding.name(name);
      }
    }
    return decoding;
  }

  /** Does some work with this decoding in force. */
  public <T> T during(Supplier<T> work) {
    Decoding outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  /**
   * Takes the user's word for the encoding.
   *
   * @throws IllegalArgumentException if there is none of that name
   */
  public void name(String encoding) {
    Optional<Charset> charset = CodePages.named(encoding);
    if (charset.isEmpty()) {
      throw new IllegalArgumentException(
          "There is no encoding "
              + Prose.quote(encoding)
              + ". Give one such as GB18030, Big5, Shift_JIS, EUC-KR, windows-1251 or"
              + " windows-1252.");
    }
    named = charset.get();
  }

  public Optional<Charset> named() {
    return Optional.ofNullable(named);
  }

  /** A file may be read several times, but its guess is told once. */
  synchronized void announce(String guess) {
    if (announced.add(guess)) {
      listener.accept(Prose.printable(guess));
    }
  }
}
