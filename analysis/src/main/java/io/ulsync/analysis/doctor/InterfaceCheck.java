package io.ulsync.analysis.doctor;

import java.io.IOException;

/** One question to a device. It loads what it needs, so it can be asked again. */
record InterfaceCheck(String topic, Stage stage, Body body) {
  /** In the order of asking, so that what upsets a device cannot spoil a check that gives FIX. */
  enum Stage {
    /** Only what a run could send. */
    ROUTINE,
    /** A long run, which is cut short. */
    CUT_SHORT,
    /** What the interface allows, but a run does not send. At worst a warning. */
    UNUSUAL,
    /** What the device should refuse. At worst a warning. */
    WRONG;

    boolean canGiveFix() {
      return this == ROUTINE || this == CUT_SHORT;
    }
  }

  @FunctionalInterface
  interface Body {
    void ask(Conversation device) throws Breach, IOException;
  }

  static InterfaceCheck routine(String topic, Body body) {
    return new InterfaceCheck(topic, Stage.ROUTINE, body);
  }

  static InterfaceCheck unusual(String topic, Body body) {
    return new InterfaceCheck(topic, Stage.UNUSUAL, body);
  }

  static InterfaceCheck wrong(String topic, Body body) {
    return new InterfaceCheck(topic, Stage.WRONG, body);
  }
}
