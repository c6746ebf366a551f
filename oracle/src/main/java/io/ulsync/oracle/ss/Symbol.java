package io.ulsync.oracle.ss;

/**
 * Where one SS symbol is sent: the {@code index}-th symbol after the midamble, on one code of a
 * slot.
 */
public record Symbol(DownlinkSlot slot, int code, int index) {
  @Override
  public String toString() {
    String channel = "TS" + slot.ts() + " code " + code;
    return slot.ssSymbolsOn(code) > 1 ? channel + " symbol " + index : channel;
  }
}
