package io.ulsync.drivers.link;

/** The kinds of link, each with the advice that fits it when a device does not answer properly. */
public enum LinkKind {
  SERIAL(
      "Check its power, the cable, the baud rate, and that this is its AT port.",
      "Check the baud rate and the parity, and that this is its AT port.",
      "Check that this is its AT port, that nothing else holds it, and that it has finished"
          + " booting."),
  SOCKET(
      "Check that this TCP port leads to its AT port, and that no other client holds it.",
      "Check that this TCP port leads to its AT port, and passes bytes unchanged, without Telnet"
          + " or TLS.",
      "Check that this TCP port leads to its AT port, and that it has finished booting."),
  PROGRAM(
      "A program must take CR as the end of a command, and flush its output after each reply.",
      "A program must write only its replies to standard output, and its log to standard error.",
      "A program must take CR as the end of a command, end each reply with a result code and"
          + " CR LF, and then flush its output."),
  /** A link of a lab's own driver, of which nothing is known. */
  OTHER(
      "Check that it is on, and that the link leads to its AT port.",
      "Check that the link leads to its AT port and, if it is serial, the baud rate and the"
          + " parity.",
      "Check that the link leads to its AT port, and that it has finished booting.");

  private final String silence;
  private final String noise;
  private final String noResult;

  LinkKind(String silence, String noise, String noResult) {
    this.silence = silence;
    this.noise = noise;
    this.noResult = noResult;
  }

  public static LinkKind of(Link link) {
    if (link instanceof SerialLink) {
      return SERIAL;
    }
    if (link instanceof TcpLink) {
      return SOCKET;
    }
    return link instanceof ProgramLink ? PROGRAM : OTHER;
  }

  /** For when nothing came. */
  public String adviceOnSilence() {
    return silence;
  }

  /** For when bytes came that are not lines of text. */
  public String adviceOnNoise() {
    return noise;
  }

  /** For when text came, but no result code. */
  public String adviceOnNoResult() {
    return noResult;
  }
}
