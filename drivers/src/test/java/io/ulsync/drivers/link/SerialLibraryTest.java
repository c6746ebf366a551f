package io.ulsync.drivers.link;

import static org.assertj.core.api.Assertions.assertThat;

import com.fazecast.jSerialComm.SerialPort;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

@DisabledOnOs(OS.WINDOWS)
class SerialLibraryTest {
  @Test
  void loadsFromAPrivateFolderAndSetsNoPropertyThatOtherCodeReads() throws Exception {
    List<String> written = new CopyOnWriteArrayList<>();
    Properties real = System.getProperties();
    Properties watched =
        new Properties() {
          @Override
          public synchronized Object setProperty(String key, String value) {
            written.add(key);
            return super.setProperty(key, value);
          }
        };
    watched.putAll(real);
    // A class loader of its own starts the library anew. It stays open for the shutdown hook.
    ClassLoader fresh =
        new URLClassLoader(
            new URL[] {home(SerialLibrary.class), home(SerialPort.class)},
            ClassLoader.getPlatformClassLoader());
    System.setProperties(watched);
    try {
      fresh.loadClass(SerialLibrary.class.getName()).getMethod("load").invoke(null);
    } finally {
      System.setProperties(real);
    }

    assertThat(written)
        .containsExactlyInAnyOrder("jSerialComm.library.path", "fazecast.jSerialComm.appid");
    assertThat(Path.of(watched.getProperty("jSerialComm.library.path"))).doesNotExist();
    // The library makes this folder only if it has to unpack itself.
    assertThat(
            Path.of(
                real.getProperty("java.io.tmpdir"),
                "jSerialComm",
                watched.getProperty("fazecast.jSerialComm.appid")))
        .doesNotExist();
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
