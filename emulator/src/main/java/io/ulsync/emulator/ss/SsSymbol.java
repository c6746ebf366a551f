package io.ulsync.emulator.ss;

/**
 * The place of one SS symbol in a sub-frame.
 *
 * @param cctrch its CCTrCH and slot
 * @param code its channelisation code
 * @param index how many symbols lie between it and the midamble
 */
public record SsSymbol(Cctrch cctrch, int code, int index) {
  public int ts() {
    return cctrch.ts();
  }
}
