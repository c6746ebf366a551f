package io.ulsync.drivers.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortThreadFactory;
import io.ulsync.drivers.process.OrderlyEnd;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * Loads jSerialComm. Left to itself, it loads whatever lies under a fixed name in the temporary
 * folder or the home folder, and makes those places writable for everyone. So ulsync unpacks the
 * native libraries into a private folder, and names that folder in jSerialComm's own setting.
 *
 * <p>The two settings are system properties that only jSerialComm reads. They are set once and
 * never set back, so no other thread can notice.
 */
public final class SerialLibrary {
  private static final List<String> PLACES = List.of("java.io.tmpdir", "user.home");

  private static final String LIBRARY_PATH = "jSerialComm.library.path";
  private static final String APPLICATION_ID = "fazecast.jSerialComm.appid";

  /** The library's entries in its jar, such as Linux/x86_64/libjSerialComm.so. */
  private static final Pattern NATIVE =
      Pattern.compile("(?!Android)\\w+/\\w+/libjSerialComm\\.\\w+");

  private static boolean loaded;

  private SerialLibrary() {}

  /**
   * Call this before any other use of jSerialComm.
   *
   * @throws IOException with the remedy, if its native part cannot be loaded
   */
  public static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    List<Path> made = new ArrayList<>();
    try {
      // On Windows both places are the user's own, and a loaded library cannot be deleted.
      if (File.separatorChar != '\\') {
        String given = System.getProperty(LIBRARY_PATH);
        if (given == null || !new File(given).isDirectory()) {
          System.setProperty(LIBRARY_PATH, unpack(made).toString());
        }
        // jSerialComm empties a shared folder of this name at its start. A new name matches none.
        System.setProperty(APPLICATION_ID, "ulsync-" + UUID.randomUUID());
      }
      SerialPortThreadFactory.set(SerialLibrary::thread);
      // Its own shutdown hook closes every port, but only after it has run this one.
      SerialPort.addShutdownHook(new Thread(OrderlyEnd::await));
      loaded = true;
    } catch (LinkageError e) {
      throw unloadable(e);
    } finally {
      made.forEach(SerialLibrary::delete);
    }
  }

  /** Makes a call into the library, which may show only now that it has no native part. */
  static <T> T call(Supplier<T> call) throws IOException {
    load();
    try {
      return call.get();
    } catch (LinkageError e) {
      throw unloadable(e);
    }
  }

  /** Without the native part, the library's shutdown hook would end in a stack trace. */
  private static Thread thread(Runnable task) {
    Thread thread = new Thread(task, "jSerialComm");
    Thread.UncaughtExceptionHandler usual = thread.getUncaughtExceptionHandler();
    thread.setUncaughtExceptionHandler(
        (failed, error) -> {
          if (!(error instanceof UnsatisfiedLinkError)) {
            usual.uncaughtException(failed, error);
          }
        });
    return thread;
  }

  /**
   * Returns the first new folder from which the libraries can run. Each folder is added to {@code
   * made}.
   */
  private static Path unpack(List<Path> made) throws IOException {
    Exception failure = null;
    for (String place : PLACES) {
      try {
        Path folder =
            Files.createTempDirectory(Path.of(System.getProperty(place)), ".ulsync-serial-");
        made.add(folder);
        unpackInto(folder);
        return folder;
      } catch (IOException | IllegalArgumentException | URISyntaxException e) {
        failure = e;
      }
    }
    throw unloadable(failure);
  }

  private static void unpackInto(Path folder) throws IOException, URISyntaxException {
    URI jarFile = SerialPort.class.getProtectionDomain().getCodeSource().getLocation().toURI();
    try (ZipFile jar = new ZipFile(new File(jarFile))) {
      for (ZipEntry entry :
          jar.stream().filter(one -> NATIVE.matcher(one.getName()).matches()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(jar.getInputStream(entry), file);
        // On a disk that is mounted noexec, a file is not executable whatever its mode.
        if (!file.toFile().setExecutable(true) || !Files.isExecutable(file)) {
          throw new IOException("Programs cannot run from " + folder);
        }
      }
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      // What stays behind is private, and is never loaded again.
    }
  }

  private static IOException unloadable(@Nullable Throwable cause) {
    return new IOException(
        String.format(
            "Serial ports cannot be used, since jSerialComm's native library does not load (%s,"
                + " %s). Name a folder that is writable and not mounted noexec, as in"
                + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
            System.getProperty("os.name"), System.getProperty("os.arch")),
        cause);
  }
}
