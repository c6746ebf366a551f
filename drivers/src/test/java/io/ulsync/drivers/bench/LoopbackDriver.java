package io.ulsync.drivers.bench;

import io.ulsync.drivers.Device;
import io.ulsync.drivers.DeviceDriver;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import java.io.IOException;
import java.util.Map;

/** A driver whose options are the emulator's settings. */
public final class LoopbackDriver implements DeviceDriver {
  @Override
  public String scheme() {
    return "test";
  }

  @Override
  public Device open(String address, Map<String, String> options, Transcript transcript)
      throws IOException {
    UeSettings settings = UeSettings.defaults();
    for (Map.Entry<String, String> option : options.entrySet()) {
      settings = settings.with(option.getKey(), option.getValue());
    }
    return StandardDevice.inProcess(new Emulator(settings)::receive).connect(transcript);
  }
}
