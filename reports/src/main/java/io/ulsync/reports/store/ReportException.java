package io.ulsync.reports.store;

import io.ulsync.reports.text.Text;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A run folder cannot be used. The message, meant for people, has the file, cause and remedy. */
public final class ReportException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ReportException(Path file, String cause, String remedy) {
    this(file, cause, remedy, null);
  }

  private ReportException(Path file, String cause, String remedy, @Nullable Exception source) {
    super(Text.line(file + ": " + cause + ". " + remedy), source);
  }

  public static ReportException unwritable(Path file, Exception e) {
    return new ReportException(
        file,
        "cannot be written (" + why(e) + ")",
        "Check the folder's permissions and the free space on its disk.",
        e);
  }

  static ReportException unreadable(Path file, IOException e) {
    return new ReportException(
        file,
        "cannot be read (" + why(e) + ")",
        "Check its permissions, or restore it from a copy of the run.",
        e);
  }

  static ReportException damaged(Path file, String how) {
    return new ReportException(
        file,
        "is damaged (" + how + ")",
        "Restore it from a copy of the run, or run the test again.");
  }

  private static String why(Exception e) {
    if (e instanceof NoSuchFileException) {
      return "no such file";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = e instanceof FileSystemException f ? f.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
