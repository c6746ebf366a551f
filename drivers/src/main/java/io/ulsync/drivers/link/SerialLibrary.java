package io.ulsync.drivers.link;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortThreadFactory;
import io.ulsync.drivers.process.OrderlyEnd;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Loads jSerialComm. Left to itself, it loads whatever lies under a fixed name in the temporary
 * folder or the home folder, and makes those places writable for everyone. It has no setting that
 * stops this, so while it starts it is shown new private folders in their place.
 */
public final class SerialLibrary {
  private static final List<String> PLACES = List.of("java.io.tmpdir", "user.home");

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
    Map<String, String> real = new HashMap<>();
    List<Path> made = new ArrayList<>();
    try {
      // On Windows both places are the user's own, and a loaded library cannot be deleted.
      for (String place : File.separatorChar == '\\' ? List.<String>of() : PLACES) {
        real.put(place, System.getProperty(place, ""));
        System.setProperty(place, privateFolderIn(System.getProperty(place, ""), made));
      }
      SerialPortThreadFactory.set(SerialLibrary::thread);
      // Its own shutdown hook closes every port, but only after it has run this one.
      SerialPort.addShutdownHook(new Thread(OrderlyEnd::await));
      loaded = true;
    } catch (LinkageError e) {
      throw unloadable(e);
    } finally {
      real.forEach(System::setProperty);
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

  private static String privateFolderIn(String parent, List<Path> made) {
    try {
      Path folder = Files.createTempDirectory(Path.of(parent), ".ulsync-serial-");
      made.add(folder);
      return folder.toString();
    } catch (IOException | InvalidPathException e) {
      // Nothing can be made or found under this.
      return "/dev/null";
    }
  }

  private static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    } catch (IOException e) {
      // What stays behind is private, and is never loaded again.
    }
  }

  private static IOException unloadable(LinkageError cause) {
    return new IOException(
        "Serial ports cannot be used, since jSerialComm's native library does not load ("
            + System.getProperty("os.name")
            + ", "
            + System.getProperty("os.arch")
            + "). Name a folder that is writable and not mounted noexec, as in"
            + " JAVA_OPTS=-Djava.io.tmpdir=FOLDER.",
        cause);
  }
}
