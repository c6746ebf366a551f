package io.ulsync.reports.store;

import java.util.List;

/** The device under test, as it described itself. */
public record DeviceInfo(
    String maker,
    String model,
    String firmware,
    String serial,
    List<String> capabilities,
    boolean emulator) {
  public DeviceInfo {
    capabilities = List.copyOf(capabilities);
  }

  public DeviceInfo asEmulator() {
    return new DeviceInfo(maker, model, firmware, serial, capabilities, true);
  }

  public String name() {
    return (maker + " " + model).strip();
  }
}
