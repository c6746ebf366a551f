package io.ulsync.drivers.at;

import io.ulsync.drivers.Transcript;
import java.io.IOException;
import java.util.List;

/**
 * The answer to one AT command.
 *
 * @param lines everything between the command and its result code but the echo, unsolicited lines
 *     included
 * @param result {@code OK}, or a refusal such as {@code ERROR} or {@code +CME ERROR: …}
 * @param echoed whether the command came back exactly as it was sent
 */
public record Reply(String command, List<String> lines, String result, boolean echoed) {
  public boolean ok() {
    return result.equals("OK");
  }

  /** This reply, if its result is OK. */
  public Reply orThrow() throws IOException {
    if (ok()) {
      return this;
    }
    throw new IOException(refusal() + (error().equals("3") ? " It may have reset." : ""));
  }

  /** The result without {@code +CME ERROR:}, which is the error's number if it has one. */
  public String error() {
    return result.replace("+CME ERROR:", "").strip();
  }

  /** The sentence for a result that is not OK. */
  public String refusal() {
    String meaning =
        switch (error()) {
          case "3" -> " (wrong state)";
          case "4" -> " (not supported)";
          case "50" -> " (bad parameter)";
          default -> "";
        };
    return "The device answered "
        + command
        + " with "
        + Transcript.printable(result)
        + meaning
        + ".";
  }

  /** This reply, if its result is OK and it has an echo where one is due. */
  public Reply orThrow(boolean echoDue) throws IOException {
    if (ok() && echoDue && !echoed) {
      throw new IOException(
          "The echo of " + command + " differs from it, so the link may have changed the command.");
    }
    return orThrow();
  }

  /** The whole answer, shortened and safe for a message. */
  public String quotable() {
    return DeviceText.quotable(String.join("\n", lines) + "\n" + result);
  }

  public List<String> startingWith(String prefix) {
    return lines.stream().filter(line -> line.startsWith(prefix)).toList();
  }
}
