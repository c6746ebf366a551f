package io.ulsync.oracle.fdd;

import io.ulsync.oracle.InvalidPlanException;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** What higher layers configure. The names are those of the test interface. */
public enum FddParameter {
  DPCH("Tn or Tp", 149, 0),
  FDPCH("The F-DPCH flag", 1, 0),
  SCCPCH("Tk", 149, 0),
  MBSFN("The MBSFN flag", 1, 0),
  FTPICH("Tm", 149, 0),
  SOFTER("The softer handover flag", 1, 0),
  TTI("The E-DCH TTI", 10, 10),
  SERVING("The serving flag", 1, 1),
  HSSUBFRAME("The HS-SCCH sub-frame", 4, 0),
  AICHTIMING("AICH_Transmission_Timing", 1, 0),
  ACCESSSLOT("The access slot", 14, 0),
  SOFFSET("Soffset", 9, 0);

  private final String label;
  private final int most;
  private final int unset;

  FddParameter(String label, int most, int unset) {
    this.label = label;
    this.most = most;
    this.unset = unset;
  }

  /** The value in a plan that does not set it. */
  public int unset() {
    return unset;
  }

  /** Every value that it can have, from the least. */
  public List<Integer> range() {
    return this == TTI ? List.of(2, 10) : IntStream.rangeClosed(0, most).boxed().toList();
  }

  /** Whether only optional channels need it, so that a UE may refuse it. */
  public boolean optional() {
    return switch (this) {
      case DPCH, SCCPCH, AICHTIMING, ACCESSSLOT -> false;
      default -> true;
    };
  }

  /** The optional feature that it switches on, if it is set to other than its default. */
  Optional<String> feature() {
    return switch (this) {
      case FDPCH -> Optional.of("F-DPCH");
      case MBSFN -> Optional.of("MBSFN");
      case TTI -> Optional.of("2 ms TTI");
      default -> Optional.empty();
    };
  }

  /** A checked copy of these values, in the order of the parameters. */
  static Map<FddParameter, Integer> checked(Map<FddParameter, Integer> values) {
    Map<FddParameter, Integer> copy = new EnumMap<>(FddParameter.class);
    copy.putAll(values);
    copy.forEach(FddParameter::check);
    return Collections.unmodifiableMap(copy);
  }

  /** Throws {@link InvalidPlanException} for a value that this parameter cannot have. */
  public void check(int value) {
    if (this == TTI && value != 2 && value != 10) {
      throw new InvalidPlanException(label + " is " + value + " ms, but it must be 2 or 10 ms.");
    }
    InvalidPlanException.checkRange(label, value, 0, most);
  }
}
