package io.ulsync.analysis.doctor.checks;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a device did against a clause of the test interface. It ends the current check. */
public final class Breach extends Exception {
  private static final long serialVersionUID = 1;

  /** What a breach means for a run. */
  public enum Severity {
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
  private final Severity severity;
  private final @Nullable String command;
  private final boolean unanswered;

  Breach(Clause clause, Severity severity, String evidence) {
    this(clause, severity, evidence, null, false);
  }

  public Breach(
      Clause clause,
      Severity severity,
      String evidence,
      @Nullable String command,
      boolean unanswered) {
    super(evidence, null, false, false);
    this.clause = clause;
    this.severity = severity;
    this.command = command;
    this.unanswered = unanswered;
  }

  public Clause clause() {
    return clause;
  }

  public Severity severity() {
    return severity;
  }

  public String evidence() {
    return String.valueOf(getMessage());
  }

  /** The name of the command that was refused or not answered. */
  public Optional<String> commandName() {
    return Optional.ofNullable(command).map(Fixture::name);
  }

  /** Whether the device may be out of step, or gone. */
  public boolean unanswered() {
    return unanswered;
  }

  /** The same breach, with its final severity and further sentences of evidence. */
  public Breach withSeverity(Severity decided, String... more) {
    String evidence = (evidence() + " " + String.join(" ", more)).strip();
    return new Breach(clause, decided, evidence, command, unanswered);
  }
}
