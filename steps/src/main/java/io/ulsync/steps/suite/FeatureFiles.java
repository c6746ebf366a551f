package io.ulsync.steps.suite;

import io.ulsync.oracle.Procedure;
import io.ulsync.reports.text.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Finds feature files: the user's, or the shipped ones. */
public final class FeatureFiles {
  private FeatureFiles() {}

  /**
   * The named files, and the {@code .feature} files in the named folders; the shipped suite if none
   * is named.
   */
  public static List<FeatureSource> read(List<Path> paths) {
    if (paths.isEmpty()) {
      return shipped();
    }
    Map<Path, FeatureSource> sources = new LinkedHashMap<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new SuiteException(
            path
                + ": there is no such file or folder. Name feature files, or folders that hold"
                + " them.");
      }
      try {
        List<Path> files = Files.isDirectory(path) ? under(path) : List.of(path);
        if (files.isEmpty()) {
          throw new SuiteException(
              path + ": the folder holds no .feature file. Check the path and the files' endings.");
        }
        for (Path file : files) {
          sources.computeIfAbsent(
              file.toAbsolutePath().normalize(), key -> FeatureSource.read(file));
        }
      } catch (IOException | UncheckedIOException e) {
        throw new SuiteException(
            path + ": the folder cannot be read (" + e.getMessage() + "). Check its permissions.");
      }
    }
    return List.copyOf(sources.values());
  }

  /** In the same order on every machine: the procedures in their own order, then by name. */
  private static List<Path> under(Path folder) throws IOException {
    List<String> procedures = Arrays.stream(Procedure.values()).map(Text::lower).toList();
    Comparator<Path> byProcedure =
        Comparator.comparingInt(
            file -> procedures.indexOf(folder.relativize(file).getName(0).toString()));
    try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
      return files
          .filter(
              file -> isFeature(String.valueOf(file.getFileName())) && Files.isRegularFile(file))
          .sorted(byProcedure.thenComparing(file -> file.toString().replace('\\', '/')))
          .toList();
    }
  }

  private static boolean isFeature(String name) {
    // Editors and macOS leave hidden companions beside a file.
    return name.toLowerCase(Locale.ROOT).endsWith(".feature") && !name.startsWith(".");
  }

  private static List<FeatureSource> shipped() {
    try {
      Path home =
          Path.of(FeatureFiles.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(home)) {
        return shipped(home);
      }
      try (FileSystem jar = FileSystems.newFileSystem(home)) {
        return shipped(jar.getPath("/"));
      }
    } catch (NoSuchFileException e) {
      throw new SuiteException("The shipped suite cannot be read: " + gone(e));
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The shipped suite cannot be read (" + e + ")", e);
    }
  }

  /** Java keeps running from a jar that has been deleted, but cannot open it again. */
  static String gone(NoSuchFileException cause) {
    return cause.getFile()
        + " is gone. Was ulsync rebuilt, moved or removed while it ran? Start it again.";
  }

  private static List<FeatureSource> shipped(Path root) throws IOException {
    Path parent = root.resolve("io/ulsync");
    List<FeatureSource> sources = new ArrayList<>();
    for (Path file : under(parent.resolve("features"))) {
      String name = parent.relativize(file).toString().replace('\\', '/');
      sources.add(new FeatureSource(name, Files.readString(file)));
    }
    return sources;
  }
}
