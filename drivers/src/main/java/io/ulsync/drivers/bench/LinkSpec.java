package io.ulsync.drivers.bench;

import io.ulsync.drivers.NoAnswerException;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Link;
import io.ulsync.drivers.link.ProgramLink;
import io.ulsync.drivers.link.SerialLink;
import io.ulsync.drivers.link.SerialSettings;
import io.ulsync.drivers.link.TcpLink;
import io.ulsync.drivers.profile.Endpoint;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.drivers.toml.Section;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** One link as a bench file describes it. */
record LinkSpec(
    String name,
    Address address,
    SerialSettings serial,
    Duration timeout,
    Duration startTimeout,
    List<String> setUp,
    List<String> teardown,
    Map<String, String> options)
    implements Endpoint {
  static final String UE = "ue";
  private static final String SECRET = "(?i).*(password|secret|token).*";
  static final int MIN_BAUD = 50;
  static final int MAX_BAUD = 20_000_000;

  /** A simulator may load a large runtime, on a machine that is busy with other jobs. */
  static final Duration DEFAULT_START_TIMEOUT = Duration.ofSeconds(30);

  static final LinkSpec EMULATOR =
      new LinkSpec(
          UE,
          Address.EMULATOR,
          SerialSettings.DEFAULT,
          StandardDevice.DEFAULT_TIMEOUT,
          DEFAULT_START_TIMEOUT,
          List.of(),
          List.of(),
          Map.of());

  /** A USB serial number belongs to the old address, and would win over the new one. */
  LinkSpec withAddress(Address other) {
    boolean same = address.kind() == Address.Kind.NONE || address.text().equals(other.text());
    SerialSettings settings = same ? serial : serial.withoutUsbSerial();
    return new LinkSpec(name, other, settings, timeout, startTimeout, setUp, teardown, options);
  }

  /** On exactly this port, with no search. */
  LinkSpec onPort(String path) {
    Address port = new Address(Address.Kind.SERIAL, path);
    return new LinkSpec(
        name, port, serial.withoutUsbSerial(), timeout, startTimeout, setUp, teardown, options);
  }

  LinkSpec withBaud(int baud) {
    return new LinkSpec(
        name, address, serial.withBaud(baud), timeout, startTimeout, setUp, teardown, options);
  }

  @Override
  public IOException blame(IOException error) {
    String message = "Link " + name + " (" + address.text() + "): " + error.getMessage();
    return error instanceof NoAnswerException
        ? new NoAnswerException(message)
        : new IOException(message, error);
  }

  @Override
  public Link open(Transcript transcript) throws IOException {
    return switch (address.kind()) {
      case TCP -> TcpLink.open(address.text(), timeout);
      case PROGRAM -> ProgramLink.open(address.command(), timeout, startTimeout, transcript);
      default -> SerialLink.open(address.text(), serial, timeout);
    };
  }

  /** The values that have an effect at this kind of address. */
  Map<String, String> settings() {
    Map<String, Object> values = new LinkedHashMap<>();
    values.put("address", address.text());
    if (address.kind() == Address.Kind.SERIAL) {
      values.put("baud", serial.baud());
      values.put("data-bits", serial.dataBits());
      values.put("parity", serial.parity().name().toLowerCase(Locale.ROOT));
      values.put("stop-bits", serial.stopBits());
      values.put("flow-control", serial.flow().name().toLowerCase(Locale.ROOT));
      values.put("dtr", serial.dtr());
      values.put("rts", serial.rts());
      Optional.ofNullable(serial.usbSerial()).ifPresent(number -> values.put("usb-serial", number));
    }
    if (address.wired()) {
      values.put("timeout", Section.inSeconds(timeout));
      values.put("set-up", String.join(" | ", setUp));
      values.put("teardown", String.join(" | ", teardown));
    }
    if (address.kind() == Address.Kind.PROGRAM) {
      values.put("program", address.command().get(0));
      values.put("start-timeout", Section.inSeconds(startTimeout));
    }
    if (address.kind() == Address.Kind.DRIVER) {
      // A run's record is passed around, so it keeps no secret.
      options.forEach(
          (key, value) -> values.put("options." + key, key.matches(SECRET) ? "(hidden)" : value));
    }
    Map<String, String> settings = new LinkedHashMap<>();
    String table = name.equals(UE) ? name : "links." + name;
    values.forEach((key, value) -> settings.put(table + "." + key, value.toString()));
    settings.values().removeIf(String::isEmpty);
    return settings;
  }
}
