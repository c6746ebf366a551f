package io.ulsync.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.ulsync.drivers.at.AtChannel;
import io.ulsync.drivers.at.LineChannel;
import io.ulsync.drivers.at.Reply;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Verdict;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.provider.MethodSource;

/** Arbitrary bytes from a device. A normal build runs the seeds; docs/links.md says how to fuzz. */
@Tag("slow")
class ReplyFuzzTest {
  private static final List<Plan> PLANS =
      Stream.concat(Stream.of(Plans.up(8)), Plans.all(new Random(1)).stream()).toList();

  static Stream<byte[]> replies() {
    return Stream.of(
            "AT+CGMI\r\r\nAcme\r\n\r\nOK\r\n",
            "\0\377\r\nRDY\nAT+C\r\nRING\r\nGMI\r+CME ERROR: 3\r")
        .map(text -> text.getBytes(StandardCharsets.ISO_8859_1));
  }

  static Stream<byte[]> edits() {
    return new Random(1)
        .ints(20)
        .mapToObj(
            seed -> {
              byte[] bytes = new byte[48];
              new Random(seed).nextBytes(bytes);
              return bytes;
            });
  }

  private static List<String> lines(String bytes, int piece) throws IOException {
    ScriptedLink link = new ScriptedLink();
    for (int at = 0; at < bytes.length(); at += piece) {
      link.arrive(bytes.substring(at, Math.min(bytes.length(), at + piece)), 1);
    }
    LineChannel channel = new LineChannel(link, Transcript.discarding());
    long deadline = (bytes.length() + 1) * 1_000_000L;
    List<String> lines = new ArrayList<>();
    for (String line = channel.next(deadline); line != null; line = channel.next(deadline)) {
      lines.add(line);
    }
    return lines;
  }

  @MethodSource("replies")
  @FuzzTest(maxDuration = "60s")
  void linesDoNotDependOnWhereTheBytesAreCut(byte[] data) throws IOException {
    String bytes =
        new String(
            data, 0, Math.min(data.length, LineChannel.MAX_LINE), StandardCharsets.ISO_8859_1);
    assertThat(lines(bytes, 1))
        .isEqualTo(lines(bytes, 7))
        .allMatch(line -> line.matches("[!-~]([^\r\n]*[!-~])?"));
  }

  @MethodSource("replies")
  @FuzzTest(maxDuration = "60s")
  void aCommandEndsInTimeAndInventsNoResult(byte[] data) {
    String bytes = new String(data, StandardCharsets.ISO_8859_1);
    ScriptedLink link = new ScriptedLink(bytes);
    Transcript transcript = Transcript.recording();
    try {
      Reply reply =
          new AtChannel(new LineChannel(link, transcript), Duration.ofSeconds(3), line -> {})
              .command("AT+CGMI")
              .orThrow();
      assertThat(bytes.replace("|", "")).contains("OK");
      assertThat(reply.lines()).doesNotContain("OK", "ERROR", "AT+CGMI");
    } catch (IOException e) {
      assertThat(e.getMessage()).matches("[ -~]+");
    }
    assertThat(link.millis()).isLessThanOrEqualTo(3000);
    assertThat(transcript.take()).matches("[ -~\n]+");
  }

  /** The input chooses a plan and a device, and then overwrites parts of the device's replies. */
  @MethodSource("edits")
  @FuzzTest(maxDuration = "60s")
  void aWholeRunEndsInAVerdict(byte[] data) {
    ByteBuffer input = ByteBuffer.wrap(data);
    int choice = next(input);
    boolean sum = choice % 2 == 0;
    Plan plan = PLANS.get(choice / 2 % PLANS.size());
    Rig rig = new Rig(sum ? Rig.FULL : Rig.NO_SUM);
    AtomicInteger untouched = new AtomicInteger(next(input) % 64);
    rig.always(
        "",
        (command, ue) -> {
          String reply = ue.apply(command);
          if (untouched.getAndDecrement() > 0 || !input.hasRemaining()) {
            return reply;
          }
          untouched.set(next(input) % 8);
          return overwrite(reply, input);
        });
    try {
      Outcome outcome = rig.run(plan);
      Judgement judgement = outcome.judge(Declarations.defaults());
      assertThat(outcome.tries())
          .hasSizeLessThanOrEqualTo(5)
          .noneMatch(attempt -> String.valueOf(attempt.problem()).startsWith("The driver failed"));
      assertThat(judgement.reason()).doesNotContain("could not be judged", "\033");
      // Without a checksum, the same damage to every reading cannot be told from the truth.
      assertThat(sum && plan.procedure() != Procedure.USTS && judgement.verdict() == Verdict.FAIL)
          .as(judgement.reason())
          .isFalse();
    } catch (IOException cannotOpen) {
      assertThat(cannotOpen.getMessage()).matches("[ -~]+");
    }
  }

  private static String overwrite(String reply, ByteBuffer input) {
    int from = next(input) % (reply.length() + 1);
    int to = Math.min(reply.length(), from + next(input) / 4);
    byte[] added = new byte[Math.min(next(input) % 64, input.remaining())];
    input.get(added);
    return reply.substring(0, from)
        + new String(added, StandardCharsets.ISO_8859_1)
        + reply.substring(to);
  }

  private static int next(ByteBuffer input) {
    return input.hasRemaining() ? input.get() & 0xFF : 0;
  }
}
