package io.ulsync.analysis.diagnose.checks;

/** What a UE did in place of a permitted move. */
public enum Misstep {
  NO_STEP("made no step"),
  WRONG_SIZE("made a step of the wrong size"),
  WRONG_WAY("stepped the wrong way"),
  WRONG_SLOT("moved the wrong slot"),
  UNASKED("moved when it had to stay still"),
  BETWEEN("moved between updates"),
  JUMP("jumped"),
  BIAS("made steps that add up to too much or too little"),
  CREEP("drifted"),
  INTRUSION("sent in a slot that it was not given");

  /** Completes "The UE …". */
  final String words;

  Misstep(String words) {
    this.words = words;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  public int bit() {
    return 1 << ordinal();
  }

  /** Whether it shows only in a sum of many moves. The tick at which it shows is then no clue. */
  boolean cumulative() {
    return this == BIAS || this == CREEP;
  }
}
