package io.ulsync.oracle.ss;

import io.ulsync.oracle.InvalidPlanException;
import java.util.List;

/**
 * One CCTrCH in one downlink slot.
 *
 * @param nss the additional channels that carry SS
 * @param nrm the channels that rate matching leaves
 * @param codes the channelisation codes, in the order of their sequence number p
 */
public record DownlinkSlot(
    int ts, int sf, Modulation modulation, SsSymbols ss, int nss, int nrm, List<Integer> codes) {
  public DownlinkSlot {
    codes = List.copyOf(codes);
    InvalidPlanException.checkRange("The number of a downlink slot", ts, 0, 6);
    if (ts == 1) {
      throw new InvalidPlanException(
          "TS1 is always uplink (TS 25.221 5A.1). Use TS0, or TS2 to TS6, for the downlink.");
    }
    if (sf != 1 && sf != 16) {
      throw new InvalidPlanException(
          "SF " + sf + " is not used in the downlink (TS 25.221 5A.2.2.3). Use SF 1 or 16.");
    }
    if (codes.isEmpty()) {
      throw new InvalidPlanException("TS" + ts + " has no code. Give it at least one.");
    }
    for (int code : codes) {
      InvalidPlanException.checkRange("A code at SF " + sf + " in TS" + ts, code, 1, sf);
    }
    InvalidPlanException.checkRange("NSS, the number of additional channels,", nss, 0, 15);
    InvalidPlanException.checkRange(
        "NRM, the number of channels left by rate matching,", nrm, 1, codes.size());
  }

  /** The symbols that a channel has directly after the midamble: 16/SF. */
  public int width() {
    return 16 / sf;
  }

  /** How many of a channel's symbols are SS. The rest are user data. */
  public int ssSymbolsOn(int code) {
    if (codes.indexOf(code) >= Math.min(nss + 1, nrm)) {
      return 0;
    }
    return switch (ss) {
      case NONE -> 0;
      case ONE -> 1;
      case ALL -> width();
    };
  }
}
