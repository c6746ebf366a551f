package io.ulsync.drivers.bench;

import io.ulsync.drivers.Connector;
import io.ulsync.drivers.Device;
import io.ulsync.drivers.DeviceDriver;
import io.ulsync.drivers.RetryPolicy;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.link.Ports;
import io.ulsync.drivers.profile.Profile;
import io.ulsync.drivers.recorder.RecorderSpec;
import io.ulsync.drivers.standard.StandardDevice;
import io.ulsync.drivers.toml.Section;
import io.ulsync.emulator.Emulator;
import io.ulsync.emulator.UeSettings;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/**
 * What is connected how, and what is declared about it. Immutable. Nothing is opened until its
 * {@link #connector()} is used. A wrong argument is an {@link IllegalArgumentException} whose
 * message is for the user.
 */
public final class Bench {
  private final BenchFile file;
  private final LinkSpec ue;
  private final Declarations declarations;
  private final UeSettings emulator;

  private Bench(BenchFile file, LinkSpec ue, Declarations declarations, UeSettings emulator) {
    this.file = file;
    this.ue = ue;
    this.declarations = declarations;
    this.emulator = emulator;
  }

  /** The embedded emulator, with the default declarations. */
  public static Bench defaults() {
    return of(
        new BenchFile(
            null,
            LinkSpec.EMULATOR,
            List.of(),
            null,
            RetryPolicy.DEFAULT,
            Declarations.defaults(),
            null));
  }

  /**
   * Reads a bench file.
   *
   * @throws InputException for anything wrong with it
   */
  public static Bench read(Path file) {
    return of(BenchFile.read(file));
  }

  private static Bench of(BenchFile file) {
    return new Bench(file, file.ue(), file.declarations(), UeSettings.defaults());
  }

  /**
   * This bench with the UE at another address: {@code emulator}, a serial port, {@code
   * tcp://HOST:PORT}, {@code exec:COMMAND}, or one that a {@link DeviceDriver} takes. The emulator
   * stands in for the whole bench, so that only the declarations are kept.
   */
  public Bench withUe(String address) {
    Address parsed = Address.parse(address);
    if (file.profile() != null && parsed.kind() == Address.Kind.DRIVER) {
      throw new IllegalArgumentException(
          "A driver cannot follow the bench file's profile. Give %s, or another bench file."
              .formatted(BenchFile.WIRED));
    }
    return new Bench(
        parsed.kind() == Address.Kind.EMULATOR ? file.withoutRecorder() : file,
        ue.withAddress(parsed),
        declarations,
        emulator);
  }

  /** This bench with another baud rate for the UE's serial port. */
  public Bench withBaud(int baud) {
    if (baud < LinkSpec.MIN_BAUD || baud > LinkSpec.MAX_BAUD) {
      throw new IllegalArgumentException(
          "The baud rate is %s. It must be from %s to %s."
              .formatted(baud, LinkSpec.MIN_BAUD, LinkSpec.MAX_BAUD));
    }
    return new Bench(file, ue.withBaud(baud), declarations, emulator);
  }

  /** With an uncertainty that a flag gives. That is taken as it is, with no rounding added. */
  public Bench withUncertainty(String chips) {
    return withDeclarations(Declaration.ROUNDING_INCLUDED.declare(declarations, true))
        .withDeclaration(Declaration.UNCERTAINTY.name(), chips);
  }

  public Bench withDeclarations(Declarations others) {
    return new Bench(file, ue, others, emulator);
  }

  public Bench withDeclaration(String name, String value) {
    String known = name.strip().toLowerCase(Locale.ROOT).replace('_', '-');
    return new Bench(file, ue, declarations.with(known, value), emulator);
  }

  /** This bench with other settings for the embedded emulator. They have no effect on a device. */
  public Bench withEmulator(UeSettings settings) {
    return new Bench(file, ue, declarations, settings);
  }

  /** Whether the UE is the embedded emulator. */
  public boolean embedded() {
    return ue.address().kind() == Address.Kind.EMULATOR;
  }

  /** Whether the UE is spoken to in the test interface itself, with no profile or driver. */
  public boolean standard() {
    return embedded() || (file.profile() == null && ue.address().driver() == null);
  }

  /** Whether the UE has an address. On a bench that records it need not. */
  public boolean linked() {
    return ue.address().kind() != Address.Kind.NONE;
  }

  /** The program that records the radio signal, if the bench has one. Only a run starts it. */
  public Optional<RecorderSpec> recorder() {
    return Optional.ofNullable(file.recorder());
  }

  /** Whether the UE is a program, which connecting starts. */
  public boolean startsProgram() {
    return ue.address().kind() == Address.Kind.PROGRAM;
  }

  /**
   * This bench, once it is known that it can be connected.
   *
   * @throws IllegalArgumentException if the UE has been given no address
   */
  public Bench addressed() {
    if (!linked()) {
      throw new IllegalArgumentException(
          "The bench file gives the UE no address. Add address = \"...\" to [ue], or give --ue.");
    }
    return this;
  }

  /** The file's name for the bench, or else the UE's address. */
  public String name() {
    return file.name() != null ? file.name() : linked() ? ue.address().text() : "no link";
  }

  public Declarations declarations() {
    Profile profile = embedded() ? null : file.profile();
    return profile != null && profile.measuredByInstrument() && file.recorder() == null
        ? declarations.withoutOrigin()
        : declarations;
  }

  public RetryPolicy retry() {
    return file.retry();
  }

  /**
   * Every value in force but the {@link #declarations()}, by its dotted name in a bench file, in a
   * fixed order.
   */
  public Map<String, String> settings() {
    Map<String, String> settings = new LinkedHashMap<>();
    settings.put("name", name());
    settings.putAll(ue.settings());
    if (!embedded() && file.profile() != null) {
      file.others().forEach(link -> settings.putAll(link.settings()));
      settings.putAll(file.profile().settings());
    }

    recorder().map(RecorderSpec::settings).ifPresent(settings::putAll);
    settings.put("retry.attempts", Integer.toString(retry().attempts()));
    settings.put("retry.reconnect", Section.inSeconds(retry().reconnect()));

    return Collections.unmodifiableMap(settings);
  }

  /**
   * Opens the bench's links. Each call gives an embedded emulator of its own.
   *
   * @throws IllegalArgumentException if the UE has been given no address
   */
  public Connector connector() {
    if (addressed().embedded()) {
      return StandardDevice.inProcess(new Emulator(emulator)::receive);
    }
    String usbSerial = ue.serial().usbSerial();
    if (ue.address().kind() != Address.Kind.SERIAL || usbSerial == null) {
      return transcript -> connect(ue, transcript);
    }
    return new PortSearch(
        ue.address().text(),
        usbSerial,
        Ports::list,
        (path, transcript) -> connect(ue.onPort(path), transcript));
  }

  private Device connect(LinkSpec ue, Transcript transcript) throws IOException {
    if (file.profile() != null) {
      return file.profile()
          .open(Stream.concat(Stream.of(ue), file.others().stream()).toList(), transcript);
    }
    DeviceDriver driver = ue.address().driver();
    try {
      return driver == null
          ? StandardDevice.open(
              ue.open(transcript), ue.timeout(), ue.setUp(), ue.teardown(), transcript)
          : driver.open(ue.address().text(), ue.options(), transcript);
    } catch (IOException e) {
      throw ue.blame(e);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw ue.blame(new IOException("The driver failed: " + e, e));
    }
  }
}
