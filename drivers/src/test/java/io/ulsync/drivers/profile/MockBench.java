package io.ulsync.drivers.profile;

import io.ulsync.emulator.Fault;
import io.ulsync.emulator.PseudoTerminal;
import io.ulsync.emulator.UeSettings;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The invented devices of the example benches: a UE on a pseudo-terminal, an analyser on loopback.
 */
public final class MockBench implements AutoCloseable {
  final DialectUe ue;
  final List<String> commands = Collections.synchronizedList(new ArrayList<>());

  /** Whether the UE speaks the test interface in place of its dialect. */
  volatile boolean standard;

  /** Changes the answer to a command, on either link. */
  volatile BiFunction<String, List<String>, List<String>> tamper = (command, answer) -> answer;

  private final Path dir;
  private final PseudoTerminal terminal;
  private final ServerSocket server = new ServerSocket(0, 4, InetAddress.getByName("127.0.0.1"));

  /** Starts both devices. The UE's port is a link in {@code dir}. */
  public MockBench(UeSettings settings, Path dir) throws IOException {
    this.dir = dir.toAbsolutePath();
    ue = new DialectUe(settings);
    terminal = PseudoTerminal.open(this.dir.resolve("ue"));
    Analyser analyser = new Analyser(ue);
    start(
        () ->
            serve(
                terminal.input(),
                terminal.output(),
                line -> standard ? ue.standard(line) : ue.answer(line),
                "\r\n"));
    start(
        () -> {
          while (true) {
            Socket client = server.accept();
            client.setTcpNoDelay(true);
            start(
                () -> {
                  try (client) {
                    return serve(
                        client.getInputStream(), client.getOutputStream(), analyser::answer, "\n");
                  }
                });
          }
        });
  }

  /**
   * Arguments: an example bench file, a folder, and perhaps a fault. It serves until it is stopped.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    UeSettings settings =
        args.length > 2
            ? UeSettings.defaults().withFault(Fault.named(args[2]).orElseThrow())
            : UeSettings.defaults();
    MockBench bench = new MockBench(settings, Files.createDirectories(Path.of(args[1])));
    Runtime.getRuntime().addShutdownHook(new Thread(bench.terminal::close));
    System.out.println(bench.benchFile(Files.readString(Path.of(args[0]))));
    Thread.currentThread().join();
  }

  /** Writes an example with these devices' addresses, and nothing else changed. */
  public Path benchFile(String example) throws IOException {
    return Files.writeString(
        dir.resolve("bench.toml"),
        example
            .replace("/dev/ttyUSB0", dir.resolve("ue").toString())
            .replace("127.0.0.1:5025", "127.0.0.1:" + server.getLocalPort()));
  }

  private Void serve(
      InputStream in, OutputStream out, Function<String, List<String>> device, String end)
      throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.US_ASCII));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      commands.add(line);
      out.write(
          tamper.apply(line, device.apply(line)).stream()
              .map(text -> text + end)
              .collect(Collectors.joining())
              .getBytes(StandardCharsets.US_ASCII));
    }
    return null;
  }

  /** A task ends with an exception when its link is closed. */
  private static void start(Callable<Void> task) {
    Thread thread = new Thread(new FutureTask<>(task), "mock bench");
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void close() throws IOException {
    terminal.close();
    server.close();
  }
}
