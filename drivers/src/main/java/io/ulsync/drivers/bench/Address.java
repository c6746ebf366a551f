package io.ulsync.drivers.bench;

import io.ulsync.drivers.DeviceDriver;
import io.ulsync.drivers.link.TcpLink;
import io.ulsync.drivers.process.CommandPaths;
import io.ulsync.drivers.process.CommandWords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a link leads. One that exists is well formed; nothing has been opened or looked up.
 *
 * @param folder that of the bench file which gave the address; null if none did
 */
record Address(Kind kind, String text, @Nullable DeviceDriver driver, @Nullable Path folder) {
  static final Address EMULATOR = new Address(Kind.EMULATOR, "emulator");

  /** A bench file may leave the UE's address to the command line. */
  static final Address NONE = new Address(Kind.NONE, "");

  private static final String EXEC = "exec:";
  private static final Pattern SCHEME = Pattern.compile("([A-Za-z][A-Za-z0-9+.-]*)://.*");
  private static final Pattern NETWORK =
      Pattern.compile("(?i)tcp(ip)?\\d*:.*|[^/\\\\]*:\\d+|\\d+(\\.\\d+){3}");

  enum Kind {
    NONE,
    EMULATOR,
    SERIAL,
    TCP,
    PROGRAM,
    DRIVER
  }

  Address(Kind kind, String text) {
    this(kind, text, null, null);
  }

  static Address parse(String given) {
    String text = given.strip();
    if (text.equalsIgnoreCase(EMULATOR.text)) {
      return EMULATOR;
    }
    if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "The address is empty or has a control character. Give emulator, a serial port,"
              + " tcp://HOST:PORT or exec:COMMAND; in a bench file, put a Windows path in single"
              + " quotes.");
    }
    Matcher scheme = SCHEME.matcher(text);
    if (scheme.matches() && !scheme.group(1).equalsIgnoreCase("tcp")) {
      return new Address(Kind.DRIVER, text, driver(scheme.group(1)), null);
    }
    if (text.regionMatches(true, 0, EXEC, 0, EXEC.length())) {
      CommandWords.split(text.substring(EXEC.length()));
      return new Address(Kind.PROGRAM, text);
    }
    if (NETWORK.matcher(text).matches()) {
      TcpLink.parse(text);
      return new Address(Kind.TCP, text);
    }
    return new Address(Kind.SERIAL, text);
  }

  /** Whether it is a stream of bytes, on which commands can be sent. */
  boolean wired() {
    return kind == Kind.SERIAL || kind == Kind.TCP || kind == Kind.PROGRAM;
  }

  /** The same address, as this bench file gives it. */
  Address givenIn(Path file) {
    return new Address(kind, text, driver, file.toAbsolutePath().getParent());
  }

  /** The program and its arguments. */
  List<String> command() {
    List<String> words = CommandWords.split(text.substring(EXEC.length()));
    return folder == null ? words : CommandPaths.resolve(words, folder, Path.of(""));
  }

  private static DeviceDriver driver(String scheme) {
    List<DeviceDriver> all = new ArrayList<>();
    try {
      ServiceLoader.load(DeviceDriver.class).forEach(all::add);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new IllegalArgumentException(
          "A driver cannot be loaded: " + e.getMessage() + ". Check the jars in ULSYNC_CLASSPATH.",
          e);
    }
    List<DeviceDriver> fitting =
        all.stream().filter(driver -> scheme.equalsIgnoreCase(driver.scheme())).toList();
    if (fitting.size() > 1) {
      throw new IllegalArgumentException(
          "Several drivers take " + scheme + "://. Keep one of them in ULSYNC_CLASSPATH.");
    }
    if (fitting.isEmpty()) {
      String others =
          all.stream().map(one -> ", " + one.scheme() + "://").collect(Collectors.joining());
      throw new IllegalArgumentException(
          String.format(
              "No driver takes %s://. Use one of tcp://%s or a serial port, or name the driver's"
                  + " jar in ULSYNC_CLASSPATH.",
              scheme, others));
    }
    return fitting.get(0);
  }
}
