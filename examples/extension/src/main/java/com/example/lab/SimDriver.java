package com.example.lab;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.DeviceDriver;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.Fault;
import io.ulsync.emulator.UeSettings;
import java.io.IOException;
import java.util.Map;

/**
 * Reaches a UE model in this process, as a lab would reach its maker's simulator. The model here is
 * ulsync's emulator: {@code sim://conformant}, or {@code sim://FAULT} for one with that fault. The
 * bench file's {@code [ue.options]} are its settings.
 */
public final class SimDriver implements DeviceDriver {
  @Override
  public String scheme() {
    return "sim";
  }

  @Override
  public Device open(String address, Map<String, String> options, Transcript transcript)
      throws IOException {
    UeSettings settings = model(address.substring("sim://".length()));
    try {
      for (Map.Entry<String, String> option : options.entrySet()) {
        settings = settings.with(option.getKey(), option.getValue());
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("[ue.options]: " + e.getMessage(), e);
    }
    transcript.note("Simulating " + address);
    return StandardDevice.inProcess(new Emulator(settings)::receive).connect(transcript);
  }

  private static UeSettings model(String name) throws IOException {
    if (name.equals("conformant")) {
      return UeSettings.defaults();
    }
    for (Fault fault : Fault.all()) {
      if (fault.name().equals(name)) {
        return UeSettings.defaults().withFault(fault);
      }
    }
    throw new IOException(
        "There is no model "
            + name
            + ". Give conformant, or a fault from `ulsync emulate --list`.");
  }
}
