package io.ulsync.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;

/** {@code ulsync judge} on a recording of a minute, and of ten through a pipe. */
final class AirSpeed {
  private static final int ROUNDS = 3;
  private static final int MINUTE = 12_000;

  /** So short a recording takes only the start-up. */
  private static final int MOMENT = 20;

  private AirSpeed() {}

  static Figure againstHashing(Workshop workshop) throws Exception {
    Path minute = save(workshop, "minute", MINUTE);
    Path moment = save(workshop, "moment", MOMENT);
    List<Double> hashing = new ArrayList<>();
    List<Double> judging = new ArrayList<>();
    List<Double> starting = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      hashing.add(hash(minute));
      judging.add(workshop.time(judge(workshop, minute.toString(), "minute")).seconds());
      starting.add(workshop.time(judge(workshop, moment.toString(), "moment")).seconds());
    }
    return Figure.atMost(
        "air-speed: 60 s against hashing it",
        (Figure.median(judging) - Figure.median(starting)) / Figure.median(hashing),
        3,
        "x",
        Figure.text(
            "judged in %.1f s, of which %.1f s is start-up; read and hashed in %.1f s",
            Figure.median(judging), Figure.median(starting), Figure.median(hashing)));
  }

  static Figure tenTimes(Workshop workshop) throws IOException, InterruptedException {
    double moment = piped(workshop, MOMENT);
    double minute = piped(workshop, MINUTE);
    double ten = piped(workshop, 10 * MINUTE);
    return Figure.atMost(
        "air-long: 600 s against 60, 128 MB",
        (ten - moment) / (minute - moment),
        11,
        "x",
        Figure.text(
            "600 s in %.1f s, 60 s in %.1f s, start-up %.1f s; linear would be 10",
            ten, minute, moment));
  }

  private static Path save(Workshop workshop, String name, int ticks) throws IOException {
    Path file = workshop.folder.resolve(name + ".cf32");
    try (OutputStream out = Files.newOutputStream(file)) {
      new LongCall(workshop, name + ".feature", ticks).write(out);
    }
    return file;
  }

  private static ProcessBuilder judge(Workshop workshop, String samples, String name) {
    return workshop.ulsync(
        "-Xmx128m",
        "judge",
        "LONG-01",
        samples,
        name + ".feature",
        "--rate",
        LongCall.RATE,
        "--sample-type",
        "cf32_le");
  }

  private static double hash(Path file) throws IOException, NoSuchAlgorithmException {
    long began = System.nanoTime();
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    byte[] block = new byte[1 << 17];
    try (InputStream in = Files.newInputStream(file)) {
      for (int count = 0; count >= 0; count = in.read(block)) {
        digest.update(block, 0, count);
      }
    }
    digest.digest();
    return (System.nanoTime() - began) / 1e9;
  }

  private static double piped(Workshop workshop, int ticks)
      throws IOException, InterruptedException {
    LongCall call = new LongCall(workshop, "piped.feature", ticks);
    Path log = workshop.folder.resolve("piped.log");
    long began = System.nanoTime();
    Process process = judge(workshop, "/dev/stdin", "piped").redirectOutput(log.toFile()).start();
    try (OutputStream out = process.getOutputStream()) {
      call.write(out);
    } catch (IOException e) {
      process.waitFor();
      throw new IOException("judge stopped reading:\n" + Files.readString(log), e);
    }
    if (process.waitFor() != 0) {
      throw new IOException("judge did not pass:\n" + Files.readString(log));
    }
    return (System.nanoTime() - began) / 1e9;
  }
}
