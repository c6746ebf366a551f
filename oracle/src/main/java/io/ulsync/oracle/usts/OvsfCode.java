package io.ulsync.oracle.usts;

import io.ulsync.oracle.InvalidPlanException;

/** The channelisation code with number {@code index} at one spreading factor (TS 25.213 4.3.1). */
public record OvsfCode(int sf, int index) {
  public OvsfCode {
    if (sf < 4 || sf > 256 || Integer.bitCount(sf) != 1) {
      throw new InvalidPlanException(
          "SF " + sf + " is not an uplink spreading factor. Use 4, 8, 16, 32, 64, 128 or 256.");
    }
    InvalidPlanException.checkRange("A code at SF " + sf, index, 0, sf - 1L);
  }

  /** 0 for the upper half of the code tree, 1 for the lower. */
  public int half() {
    return 2 * index / sf;
  }

  /** Whether the codes are equal, or ancestor and descendant, and so not orthogonal. */
  public boolean blocks(OvsfCode other) {
    return sf <= other.sf ? other.index / (other.sf / sf) == index : other.blocks(this);
  }

  @Override
  public String toString() {
    return "code " + index + " at SF " + sf;
  }
}
