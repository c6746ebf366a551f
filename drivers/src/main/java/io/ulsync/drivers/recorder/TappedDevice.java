package io.ulsync.drivers.recorder;

import io.ulsync.drivers.Capabilities;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.procedure.Procedures;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.io.IOException;
import java.util.Optional;

/** A device whose tests are recorded. The readings that it returns are still its own. */
final class TappedDevice implements Device {
  private final Device device;
  private final Tap tap;
  private final Transcript transcript;

  /** Whether the device was called and did not return, so that its link may be out of step. */
  private boolean busy;

  TappedDevice(Device device, Tap tap, Transcript transcript) {
    this.device = device;
    this.tap = tap;
    this.transcript = transcript;
  }

  @Override
  public Identity identity() {
    return device.identity();
  }

  @Override
  public Capabilities capabilities() {
    return device.capabilities();
  }

  @Override
  public Optional<String> obstacle(Plan plan) {
    if (!Procedures.of(plan).measurableFromAir()) {
      return Optional.of(
          "Only SS can be measured from the air. Run this on a bench that has no recorder.");
    }
    return plan.awaitsRecording() ? Optional.empty() : device.obstacle(plan);
  }

  @Override
  public Trace run(Plan plan, int from, int to) throws IOException {
    boolean recorded = tap.records(plan);
    try {
      if (recorded && from == 0) {
        tap.begin(plan, transcript);
      }
      busy = true;
      Trace own =
          plan.awaitsRecording()
              ? Trace.builder(plan, from, to).build()
              : device.run(plan, from, to);
      busy = false;
      if (recorded && to == plan.ticks()) {
        tap.end(device.provesSetUp());
      }
      return own;
    } catch (IOException | RuntimeException e) {
      tap.close();
      throw e;
    }
  }

  @Override
  public Trace confirm(Plan plan, Trace read) throws IOException {
    busy = true;
    Trace confirmed = plan.awaitsRecording() ? read : device.confirm(plan, read);
    busy = false;
    return confirmed;
  }

  /** The device's own readings are not judged, and the recorded downlink shows what was sent. */
  @Override
  public boolean provesSetUp() {
    return true;
  }

  @Override
  public boolean recover() throws IOException {
    // A closed loop may have failed between two of its rounds.
    tap.close();
    busy = busy && !device.recover();
    return !busy;
  }

  @Override
  public void close() {
    device.close();
  }
}
