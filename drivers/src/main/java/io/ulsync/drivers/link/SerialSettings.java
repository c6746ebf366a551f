package io.ulsync.drivers.link;

/**
 * How a serial port is set.
 *
 * @param usbSerial the USB serial number by which the port is found if its name changes; empty for
 *     none
 */
public record SerialSettings(
    int baud,
    int dataBits,
    Parity parity,
    int stopBits,
    Flow flow,
    boolean dtr,
    boolean rts,
    String usbSerial) {
  public static final SerialSettings DEFAULT =
      new SerialSettings(115_200, 8, Parity.NONE, 1, Flow.NONE, true, true, "");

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

  public SerialSettings withUsbSerial(String other) {
    return new SerialSettings(baud, dataBits, parity, stopBits, flow, dtr, rts, other);
  }

  public SerialSettings withBaud(int other) {
    return new SerialSettings(other, dataBits, parity, stopBits, flow, dtr, rts, usbSerial);
  }
}
