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

  public String name() {
    return (maker + " " + model).strip();
  }
}
