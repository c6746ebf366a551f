package io.ulsync.emulator.mode;

/** The errors of TS 27.007 9.2 that the test interface uses. */
public enum Refusal {
  WRONG_STATE(3, "operation not allowed"),
  NOT_SUPPORTED(4, "operation not supported"),
  BAD_PARAMETER(50, "incorrect parameters");

  /** Ends a command with an error result. */
  public static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final Refusal refusal;

    private Refused(Refusal refusal) {
      super(refusal.text, null, false, false);
      this.refusal = refusal;
    }
  }

  private final int code;
  private final String text;

  Refusal(int code, String text) {
    this.code = code;
    this.text = text;
  }

  public Refused exception() {
    return new Refused(this);
  }

  public void unless(boolean condition) {
    if (!condition) {
      throw exception();
    }
  }

  /** The result code under that +CMEE setting. */
  public String result(int cmee) {
    return switch (cmee) {
      case 0 -> "ERROR";
      case 1 -> "+CME ERROR: " + code;
      default -> "+CME ERROR: " + text;
    };
  }
}
