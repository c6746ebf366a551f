package io.ulsync.reports.disk;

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
  private static final String RESTORE =
      "Restore it from a copy of the run, or run the test again. If a power cut stopped the run,"
          + " `ulsync run --resume` does that.";

  private static final long serialVersionUID = 1;

  private final boolean damage;

  public ReportException(Path file, String cause, String remedy) {
    this(file, cause, remedy, null, false);
  }

  private ReportException(
      Path file, String cause, String remedy, @Nullable Exception source, boolean damage) {
    super(Text.line(file + ": " + cause + ". " + remedy), source);
    this.damage = damage;
  }

  /** Whether a file is missing or not as it was written, rather than out of reach. */
  public boolean isDamage() {
    return damage;
  }

  public static ReportException changed(Path file) {
    return new ReportException(
        file, "was changed after it was recorded (its SHA-256 differs)", RESTORE, null, true);
  }

  public static ReportException unwritable(Path file, Exception e) {
    String remedy = "Check the folder's permissions and the free space on its disk.";
    return new ReportException(file, "cannot be written (" + why(e) + ")", remedy, e, false);
  }

  public static ReportException unreadable(Path file, IOException e) {
    String remedy = "Check its permissions, or restore it from a copy of the run.";
    boolean missing = e instanceof NoSuchFileException;
    return new ReportException(file, "cannot be read (" + why(e) + ")", remedy, e, missing);
  }

  public static ReportException damaged(Path file, String how) {
    return new ReportException(file, "is damaged (" + how + ")", RESTORE, null, true);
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
