package io.ulsync.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The same evidence gets the same verdict and reason on every way in that can take it, and a stored
 * run that is judged again gets what a first judgement would. {@code -Dulsync.seeds=N} tries more.
 */
@Tag("slow")
class OneWayTest {
  private static final String PASS = "PASS CONFORMS";
  private static final String FAIL = "FAIL VIOLATION";

  @TempDir Path dir;

  private interface Way {
    Ways.Result judge(List<String> declarations) throws IOException;
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("ulsync.seeds", 2));
  }

  /** A UE with a latency of 1 or 8 slots. With an odd seed, its steps are twice too long. */
  private record Draw(Ways ways, int latency, boolean faulty) {
    static Draw of(Path dir, int seed, String step, int k) throws IOException {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      int latency = seed % 4 < 2 ? 8 : 1;
      List<String> ue =
          new ArrayList<>(
              List.of(
                  "latency=" + latency,
                  "step=" + step,
                  "initial-advance=" + random.nextInt(30, 60)));
      if (seed % 2 == 1) {
        ue.add("step-double");
      }
      return new Draw(new Ways(dir, random.nextInt(3, 7), k, ue), latency, seed % 2 == 1);
    }

    /** What the rules give under each set of declarations, when the readings are fine enough. */
    Map<List<String>, String> expected() {
      Map<List<String>, String> expected = new LinkedHashMap<>();
      // A latency that is a sub-frame off fails any UE.
      expected.put(List.of("latency=" + (9 - latency)), FAIL);
      expected.put(List.of(), faulty ? FAIL : PASS);
      // Twice 1/8 chip is inside this tolerance, and the latency is still to be found.
      expected.put(List.of("step-tolerance=1/9..0.3"), PASS);
      return expected;
    }
  }

  /** Tries each way under each set, and also judges again the run that it made under the first. */
  private static void assertAllAgree(
      Ways ways, Map<List<String>, String> expected, Map<String, Way> all) throws IOException {
    for (Map.Entry<String, Way> way : all.entrySet()) {
      Ways.Result first = null;
      for (Map.Entry<List<String>, String> set : expected.entrySet()) {
        Ways.Result direct = way.getValue().judge(set.getKey());
        assertThat(direct.both())
            .as("%s under %s", way.getKey(), set.getKey())
            .isEqualTo(set.getValue());
        if (first == null) {
          first = direct;
        } else {
          assertThat(ways.rejudge(first, set.getKey()).both())
              .as("%s, judged again under %s", way.getKey(), set.getKey())
              .isEqualTo(set.getValue());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aCommandedTestAndACall(int seed) throws IOException {
    Draw draw = Draw.of(dir, seed, "exact", 1 + seed % 3);
    Ways ways = draw.ways();
    Path trace = ways.table(false, false);
    Path log = ways.table(false, true);
    Path recording = ways.recording(ways.downlink().and(ways.uplink()), 2.3, 11);
    assertAllAgree(
        ways,
        draw.expected(),
        Map.of(
            "a live run", ways::live,
            "run --air", set -> ways.live(set, "--air"),
            "a trace", set -> ways.judge(Ways.ID, trace, set),
            "a recording", set -> ways.judge(Ways.ID, recording, set),
            "a recording bench", set -> ways.recordingBench(Ways.ID, recording, set),
            "a log", set -> ways.judge(Ways.CALL_ID, log, set),
            "a recorded call", set -> ways.judge(Ways.CALL_ID, recording, set),
            "a call on a bench", set -> ways.recordingBench(Ways.CALL_ID, recording, set)));
  }

  /** At k = 4, a step of 4/9 chip or more is over four times the rounding of 1/16 chip. */
  @ParameterizedTest
  @MethodSource("seeds")
  void readingsInWholeEighths(int seed) throws IOException {
    Draw draw = Draw.of(dir, seed, "shortest", 4);
    Ways ways = draw.ways();
    Path trace = ways.table(true, false);
    Path log = ways.table(true, true);
    Map<List<String>, String> expected = new LinkedHashMap<>();
    // Steps of 4/9 chip show as 3 or 4 eighths, and 3 are too few if the readings count as exact.
    expected.put(List.of("rounding=included"), FAIL);
    expected.put(List.of(), draw.faulty() ? FAIL : PASS);
    assertAllAgree(
        ways,
        expected,
        Map.of(
            "a profile", ways::profileInEighths,
            "a trace", set -> ways.judge(Ways.ID, trace, set),
            "a log", set -> ways.judge(Ways.CALL_ID, log, set)));
  }

  /** 2 ppm move a burst by 0.0128 chip a sub-frame, which shows while the UE stands still. */
  @ParameterizedTest
  @MethodSource("seeds")
  void anUplinkAloneWithAClockThatDrifts(int seed) throws IOException {
    Draw draw = Draw.of(dir, seed, "exact", 2);
    Ways ways = draw.ways();
    Path recording = ways.recording(ways.uplink(), 2.3, 2);
    Map<List<String>, String> expected = new LinkedHashMap<>();
    expected.put(List.of("clock-error=3"), draw.faulty() ? FAIL : PASS);
    expected.put(List.of("clock-error=0"), draw.faulty() ? FAIL : "INCONCLUSIVE CLOCK_DRIFT");
    assertAllAgree(
        ways,
        expected,
        Map.of(
            "a recording", set -> ways.judge(Ways.ID, recording, set),
            "a recording bench", set -> ways.recordingBench(Ways.ID, recording, set)));
  }
}
