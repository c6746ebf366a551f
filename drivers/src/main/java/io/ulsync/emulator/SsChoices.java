package io.ulsync.emulator;

/** The smaller choices that the SS rules leave to a UE. */
final class SsChoices {
  private SsChoices() {}

  /** Rule 8. */
  enum UpdatePhase {
    SFN,
    ACTIVATION
  }

  /** Rule 5. */
  enum ReservedWords {
    NOTHING,
    UP,
    DOWN,
    /** The command whose word differs in the fewest bits. */
    NEAREST,
    RANDOM
  }

  /** Rule 10. */
  enum Span {
    SINCE_UPDATE,
    LAST_M,
    BOTH,
    EITHER;

    boolean holds(boolean sinceUpdate, boolean inLastM) {
      return switch (this) {
        case SINCE_UPDATE -> sinceUpdate;
        case LAST_M -> inLastM;
        case BOTH -> sinceUpdate && inLastM;
        case EITHER -> sinceUpdate || inLastM;
      };
    }
  }

  /** Rule 10: commands sent before the current configuration began. */
  enum PendingCommands {
    KEEP,
    DROP
  }

  /** Rule 13. */
  enum OldK {
    DROP,
    /** The k under which the command that is followed was sent. */
    PER_COMMAND,
    /** The k under which the slot's oldest command was sent. */
    OLDEST
  }

  /** Rule 13. */
  enum OldUpdate {
    SKIP,
    MAKE
  }

  /** Rule 13. */
  enum NewSlot {
    AVERAGE,
    FIRST_SLOT,
    INITIAL,
    /** Where the slot stood when it was released. */
    REMEMBERED
  }
}
