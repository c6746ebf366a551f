package io.ulsync.drivers;

/** What a device says it is. */
public record Identity(String maker, String model, String firmware, String serial) {
  /** Stands for a field that the device does not give. */
  public static final String UNKNOWN = "unknown";

  /** Whether this is ulsync's own emulator, on whatever link. */
  public boolean emulator() {
    return maker.equals("ulsync") && model.equals("emulator");
  }

  @Override
  public String toString() {
    return maker + " " + model + ", firmware " + firmware + ", serial " + serial;
  }
}
