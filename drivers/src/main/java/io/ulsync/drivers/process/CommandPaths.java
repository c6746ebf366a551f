package io.ulsync.drivers.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the relative paths of a command that a file gives. The file's folder is tried as well as
 * the working folder, since bench files of earlier releases rely on the second.
 */
public final class CommandPaths {
  private CommandPaths() {}

  /**
   * The same command, with a whole path for each word that is found from {@code folder}.
   *
   * @param words the program and its arguments, as from {@link CommandWords}
   * @param folder that of the file which gives the command
   * @param working the folder in which the program will start
   */
  public static List<String> resolve(List<String> words, Path folder, Path working) {
    List<String> resolved = new ArrayList<>();
    resolved.add(program(words.get(0), folder, working));
    words.stream().skip(1).forEach(word -> resolved.add(argument(word, folder, working)));
    return List.copyOf(resolved);
  }

  /** The file's folder comes first. It is also what an error names, if neither has the program. */
  private static String program(String word, Path folder, Path working) {
    // A bare name is left to the PATH.
    return relative(word)
        .filter(path -> path.getNameCount() > 1)
        .filter(path -> isProgram(folder.resolve(path)) || !isProgram(working.resolve(path)))
        .map(path -> joined(folder, path))
        .orElse(word);
  }

  /** An argument may be anything, so it changes only if it clearly means a file from the folder. */
  private static String argument(String word, Path folder, Path working) {
    return relative(word)
        .filter(path -> path.getNameCount() > 1 && (path.startsWith(".") || path.startsWith("..")))
        .filter(path -> Files.exists(folder.resolve(path)) && !Files.exists(working.resolve(path)))
        .map(path -> joined(folder, path))
        .orElse(word);
  }

  private static Optional<Path> relative(String word) {
    try {
      return Optional.of(Path.of(word)).filter(path -> path.getRoot() == null);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** A ".." stays, since the folder may be a symbolic link. */
  private static String joined(Path folder, Path path) {
    return folder
        .resolve(path.startsWith(".") ? path.subpath(1, path.getNameCount()) : path)
        .toString();
  }

  private static boolean isProgram(Path path) {
    // Windows starts ue.exe for the name ue.
    return (Files.isRegularFile(path) && Files.isExecutable(path))
        || (File.separatorChar == '\\' && Files.isRegularFile(Path.of(path + ".exe")));
  }
}
