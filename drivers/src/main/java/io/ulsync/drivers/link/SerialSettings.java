package io.ulsync.drivers.link;

import org.jspecify.annotations.Nullable;

/**
 * How a serial port is set.
 *
 * @param usbSerial the USB serial number by which the port is found if its name changes
 */
public record SerialSettings(
    int baud,
    int dataBits,
    Parity parity,
    int stopBits,
    Flow flow,
    boolean dtr,
    boolean rts,
    @Nullable String usbSerial) {
  public static final SerialSettings DEFAULT =
      new SerialSettings(115_200, 8, Parity.NONE, 1, Flow.NONE, true, true, null);

  /** The parity bit. */
  public enum Parity {
    NONE,
    ODD,
    EVEN
  }

  /** Flow control. */
  public enum Flow {
    NONE,
    HARDWARE,
    SOFTWARE
  }

  public SerialSettings withoutUsbSerial() {
    return new SerialSettings(baud, dataBits, parity, stopBits, flow, dtr, rts, null);
  }

  public SerialSettings withBaud(int other) {
    return new SerialSettings(other, dataBits, parity, stopBits, flow, dtr, rts, usbSerial);
  }
}
