package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.Symbol;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.signal.Constellation;

/** A downlink code in a slot. It has a multiplier of its own. */
record Lane(int ts, int sf, int code, Modulation modulation) {
  static Lane of(DownlinkSlot slot, int code) {
    return new Lane(slot.ts(), slot.sf(), code, slot.modulation());
  }

  static Lane of(Symbol symbol) {
    return of(symbol.slot(), symbol.code());
  }

  /** Which of its slot's 16 symbols after the midamble is its {@code index}-th. */
  int position(int index) {
    return sf == 1 ? index : code - 1;
  }

  /** What a word would be if the multiplier were this many quarter turns further on. */
  int turned(int word, int quarters) {
    return new SoftSymbol(Constellation.of(modulation).get(word), 1)
        .derotated(quarters)
        .decide(modulation, 1)
        .word();
  }

  @Override
  public String toString() {
    return "TS" + ts + " code " + code + (sf == 1 ? " at SF 1" : "");
  }
}
