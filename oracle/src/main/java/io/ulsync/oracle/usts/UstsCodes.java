package io.ulsync.oracle.usts;

import io.ulsync.oracle.InvalidPlanException;

/** The codes that the cell gives one UE (9.1). */
public record UstsCodes(int scrambling, OvsfCode dpcch, OvsfCode dpdch) {
  public UstsCodes {
    checkScrambling(scrambling);
    if (dpcch.sf() != 256) {
      throw new InvalidPlanException(
          "The DPCCH has SF " + dpcch.sf() + ", but it always has SF 256.");
    }
    if (dpcch.half() != dpdch.half()) {
      throw new InvalidPlanException(
          "DPCCH "
              + dpcch
              + " and DPDCH "
              + dpdch
              + " are in different halves of the code tree (USTS 9.1). Take both from one half.");
    }
    if (dpcch.blocks(dpdch)) {
      throw new InvalidPlanException(
          "DPCCH "
              + dpcch
              + " is not orthogonal to DPDCH "
              + dpdch
              + ": it is the same code or its descendant. Choose another.");
    }
  }

  static void checkScrambling(int code) {
    InvalidPlanException.checkRange("The long scrambling code", code, 0, (1 << 24) - 1);
  }

  boolean blocks(OvsfCode code) {
    return dpcch.blocks(code) || dpdch.blocks(code);
  }
}
