package io.ulsync.emulator.ss;

import java.util.List;

/**
 * One CCTrCH in one downlink slot, as %SSDL gives it.
 *
 * @param ts the slot
 * @param sf the spreading factor, 1 or 16
 * @param bits bits per symbol: 2 for QPSK, 3 for 8PSK
 * @param ss 0 for no SS symbol, 1 for one, 2 for 16/SF
 * @param nss how many further channels carry SS
 * @param nrm how many channels rate matching leaves
 * @param codes the channelisation codes, in the order of their sequence number p
 */
public record Cctrch(int ts, int sf, int bits, int ss, int nss, int nrm, List<Integer> codes) {
  public Cctrch withBits(int bits) {
    return new Cctrch(ts, sf, bits, ss, nss, nrm, codes);
  }

  public Cctrch withSs(int ss) {
    return new Cctrch(ts, sf, bits, ss, nss, nrm, codes);
  }

  public Cctrch withNss(int nss) {
    return new Cctrch(ts, sf, bits, ss, nss, nrm, codes);
  }

  public Cctrch withNrm(int nrm) {
    return new Cctrch(ts, sf, bits, ss, nss, nrm, codes);
  }

  public Cctrch withCodes(List<Integer> codes) {
    return new Cctrch(ts, sf, bits, ss, nss, nrm, codes);
  }
}
