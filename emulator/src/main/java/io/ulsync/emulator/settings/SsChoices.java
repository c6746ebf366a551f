package io.ulsync.emulator.settings;

/** The choices that the SS rules leave to a UE. */
public final class SsChoices {
  private SsChoices() {}

  /** Rule 8. */
  public enum UpdatePhase {
    SFN,
    ACTIVATION,
    M_CHANGE
  }

  /** Rule 5. */
  public enum ReservedWords {
    NOTHING,
    UP,
    DOWN,
    /** The command whose word differs in the fewest bits. */
    NEAREST,
    RANDOM
  }

  /** Rule 10. */
  public enum Span {
    SINCE_UPDATE,
    LAST_M,
    BOTH,
    EITHER;

    public boolean holds(boolean sinceUpdate, boolean inLastM) {
      return switch (this) {
        case SINCE_UPDATE -> sinceUpdate;
        case LAST_M -> inLastM;
        case BOTH -> sinceUpdate && inLastM;
        case EITHER -> sinceUpdate || inLastM;
      };
    }
  }

  /** Rule 10: commands sent before the current configuration began. */
  public enum PendingCommands {
    KEEP,
    DROP
  }

  /** Rule 13. */
  public enum OldK {
    DROP,
    /** The k under which the command that is followed was sent. */
    PER_COMMAND,
    /** The k under which the slot's oldest command was sent. */
    OLDEST
  }

  /** Rule 13. */
  public enum OldUpdate {
    SKIP,
    MAKE
  }

  /** Rule 13. */
  public enum NewSlot {
    AVERAGE,
    FIRST_SLOT,
    INITIAL,
    /** Where the slot stood when it was released. */
    REMEMBERED
  }

  /** The ways to make one move out of several commands (SS rule 11). */
  public enum Combining {
    /** The most frequent command; still on a tie. */
    MAJORITY,
    /** The sign of ups minus downs. */
    SUM,
    NEWEST,
    OLDEST,
    UNANIMOUS,
    RANDOM,
    PREFER_UP,
    PREFER_DOWN,
    PREFER_STILL
  }

  /** The readings of the note on a deviation of more than 3 chips from the average (SS rule 14). */
  public enum Deviation {
    OFF,
    /** The slot would end more than 3 chips from the new average. */
    OWN_SLOT,
    /** The slot would end more than 3 chips from the average before the step. */
    FIXED_AVERAGE,
    /** Any slot would end more than 3 chips from the new average. */
    ANY_SLOT,
    /** The slot is more than 3 chips from the average already. */
    ONCE_BEYOND,
    /** Every step that the margin of rule 14 allows to be skipped. */
    EARLIEST
  }

  /** Rules 14 and 15: what becomes of a step that would pass a limit. */
  public enum Overstep {
    SKIP,
    /** As much of it is made as the limit leaves room for. */
    CUT
  }

  /** Rule 16. */
  public enum NewAllocation {
    KEEPS,
    REALIGNS
  }
}
