package io.ulsync.drivers.bench;

import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.Identity;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Ports;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds a UE among the ports of one USB device. A modem has several under one serial number, of
 * which few take commands, and a reset renumbers them.
 */
final class PortSearch implements Connector {
  /** Lists the computer's ports as they are now. */
  interface Listing {
    List<Ports.Port> now() throws IOException;
  }

  /** Connects to whatever is on one port. */
  interface Opener {
    Device open(String path, Transcript transcript) throws IOException;
  }

  private final String name;
  private final String usbSerial;
  private final Listing listing;
  private final Opener opener;
  private @Nullable Identity known;

  /** Where the UE last stood among the device's ports, whose order a reset usually keeps. */
  private int place;

  PortSearch(String name, String usbSerial, Listing listing, Opener opener) {
    this.name = name;
    this.usbSerial = usbSerial;
    this.listing = listing;
    this.opener = opener;
  }

  @Override
  public Device connect(Transcript transcript) throws IOException {
    List<Ports.Port> ports = Ports.ofDevice(usbSerial, listing.now());
    List<Ports.Port> candidates = candidates(ports);
    List<String> problems = new ArrayList<>();
    for (Ports.Port port : candidates) {
      transcript.note("Trying " + port.path() + " of the USB device " + usbSerial);
      try {
        Device device = opener.open(port.path(), transcript);
        if (known == null || known.equals(device.identity())) {
          known = device.identity();
          place = ports.indexOf(port);
          return device;
        }
        problems.add("Another device answers on " + port.path() + " (" + device.identity() + ").");
        device.close();
      } catch (IOException e) {
        problems.add(String.valueOf(e.getMessage()));
      }
    }
    if (candidates.size() < ports.size()) {
      problems.add(
          "If its ports were renumbered, name the right one of %s."
              .formatted(ports.stream().map(Ports.Port::path).collect(Collectors.joining(", "))));
    }
    throw new IOException(String.join(" ", problems));
  }

  private List<Ports.Port> candidates(List<Ports.Port> ports) {
    List<Ports.Port> named = ports.stream().filter(port -> port.isNamed(name)).toList();
    if (known == null) {
      // The ports of an adapter lead to different UEs, and a neighbour must not stand in for this.
      return named.isEmpty() ? ports : named;
    }
    return ports.stream()
        .sorted(Comparator.comparing(port -> ports.indexOf(port) != place))
        .toList();
  }
}
