package io.ulsync.analysis.doctor;

/** What a device did against a clause of the test interface. It ends the check in hand. */
final class Breach extends Exception {
  private static final long serialVersionUID = 1;

  /** What a breach means for a run. */
  enum Weight {
    /** A run never provokes it, or copes with it. */
    WARNING,
    /** It spoils a run. */
    FIX,
    /** A permitted line is refused: FIX if one of the shipped suite is too, or else a warning. */
    FIX_IF_IN_SUITE,
    /** A store is full, which is a breach only if the shipped suite does not fit either. */
    NONE_UNLESS_IN_SUITE
  }

  private final transient Clause clause;
  private final Weight weight;
  private final String command;
  private final boolean unanswered;

  Breach(Clause clause, Weight weight, String evidence) {
    this(clause, weight, evidence, "", false);
  }

  Breach(Clause clause, Weight weight, String evidence, String command, boolean unanswered) {
    super(evidence, null, false, false);
    this.clause = clause;
    this.weight = weight;
    this.command = command;
    this.unanswered = unanswered;
  }

  static void unless(boolean holds, Clause clause, Weight weight, String evidence) throws Breach {
    if (!holds) {
      throw new Breach(clause, weight, evidence);
    }
  }

  Clause clause() {
    return clause;
  }

  Weight weight() {
    return weight;
  }

  String evidence() {
    return String.valueOf(getMessage());
  }

  /** The command that was refused or not answered, or else empty. */
  String command() {
    return command;
  }

  /** Whether the device may be out of step, or gone. */
  boolean unanswered() {
    return unanswered;
  }

  /** The same, with its weight decided and more to say. */
  Breach weighing(Weight decided, String more) {
    return new Breach(clause, decided, (evidence() + " " + more).strip(), command, unanswered);
  }
}
