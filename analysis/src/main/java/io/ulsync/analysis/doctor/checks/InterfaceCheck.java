package io.ulsync.analysis.doctor.checks;

import java.io.IOException;

/** One question to a device. It loads what it needs, so it can be asked again. */
public record InterfaceCheck(String topic, Stage stage, Body body) {
  /** The stages run in this order, so that a device that a wrong command upsets gets no FIX. */
  public enum Stage {
    /** Only what a run could send. */
    ROUTINE,
    /** A long run, which is cut short. */
    CUT_SHORT,
    /** What the interface allows, but a run does not send. At worst a warning. */
    UNUSUAL,
    /** What the device should refuse. At worst a warning. */
    WRONG;

    public boolean canGiveFix() {
      return this == ROUTINE || this == CUT_SHORT;
    }
  }

  /** The commands of a check, and what it expects. */
  @FunctionalInterface
  public interface Body {
    void ask(Conversation device) throws Breach, IOException;
  }

  public static InterfaceCheck routine(String topic, Body body) {
    return new InterfaceCheck(topic, Stage.ROUTINE, body);
  }

  public static InterfaceCheck unusual(String topic, Body body) {
    return new InterfaceCheck(topic, Stage.UNUSUAL, body);
  }

  public static InterfaceCheck wrong(String topic, Body body) {
    return new InterfaceCheck(topic, Stage.WRONG, body);
  }
}
