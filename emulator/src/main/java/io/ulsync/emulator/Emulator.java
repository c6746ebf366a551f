package io.ulsync.emulator;

import io.ulsync.emulator.at.Modem;

/**
 * A UE that speaks version 1 of the AT test interface. It is synchronous and has no threads: ticks
 * run at once, so the reply to {@code %TRUN} holds both {@code OK} and {@code %TDONE}. An instance
 * is not safe for use by several threads at a time.
 */
public final class Emulator {
  private final Modem modem;

  /** Switches on a UE, with echo on and no test loaded. */
  public Emulator(UeSettings settings) {
    modem = settings.modem(false);
  }

  /** Takes bytes from the link, split anywhere, and returns all that the UE sends in return. */
  public byte[] receive(byte[] data) {
    return modem.receive(data);
  }
}
