package io.ulsync.emulator;

import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Runs a seeded USTS test, and holds the trace against the USTS rules. */
final class UstsReferee {
  // 126 to the thousandth of a chip, which makes 1/7, 1/9 and 1/16 chip whole.
  private static final long U = 126;
  private static final long CHIP = 1000 * U;

  private final SplittableRandom random;
  private final Choices choices;
  private final AtConsole ue;
  private final int start;
  private final int frames;
  private final long[] lows = new long[512];
  private final long[] highs = new long[512];
  private final int[] powerSteps = new int[512];
  private final BitSet underWay = new BitSet();
  private final Map<Integer, Integer> fach = new HashMap<>();
  private final Map<Integer, String> tpc = new HashMap<>();

  private UstsReferee(int seed, UeSettings settings) {
    random = new SplittableRandom(seed);
    choices = settings.choices();
    start = 4095 - random.nextInt(50);
    frames = seed % 8 == 7 ? 400 : 120;
    ue = new AtConsole(settings).load("TNEW=\"USTS\"," + start);
  }

  static boolean fails(int seed, UeSettings settings) {
    UstsReferee referee = new UstsReferee(seed, settings);
    int[] codes = referee.randomCodes();
    referee.ue.load("USCFG=" + text(codes));
    referee.load();
    int pause = referee.choices.has("HOLD") && seed % 2 == 0 ? 60 : 0;
    if (pause > 0) {
      referee.ue.load("TRUN=" + pause);
      // Half of the time, the spreading factor stays.
      int[] others = referee.randomCodes();
      int[] changed = {others[0], codes[1], codes[2], others[3] % codes[2]};
      codes = seed % 4 == 0 ? others : changed;
      if (!referee.ue.send("AT%USCFG=" + text(codes)).contains("OK")) {
        return fails(seed + 1, settings);
      }
    }
    referee.ue.load("TRUN=" + (referee.frames - pause));
    return !referee.traceFits() || !referee.ue.send("AT%USCFG?").contains("%USCFG: " + text(codes));
  }

  private static String text(int[] codes) {
    return Arrays.stream(codes).mapToObj(String::valueOf).collect(Collectors.joining(","));
  }

  private int[] randomCodes() {
    int sf = 4 << random.nextInt(7);
    int half = random.nextInt(2);
    return new int[] {
      random.nextInt(1 << 24),
      half * 128 + random.nextInt(128),
      sf,
      half * sf / 2 + random.nextInt(sf / 2)
    };
  }

  /** A FACH message before tracking and one during it, and TPC bits with a gap of 0 to 3 frames. */
  private void load() {
    fach.put(1, random.nextInt(8) == 0 ? 307_200 : random.nextInt(-300, 300));
    int first = 2 + Collections.max(choices.numbers(Key.FACH_DELAY)) + random.nextInt(2);
    fach.put(first + random.nextInt(47), random.nextInt(-3000, 3000));
    fach.forEach((frame, eighths) -> ue.load("USINIT=" + frame + "," + eighths));
    int gap = first + random.nextInt(7, 27);
    sendBits(first, gap);
    sendBits(gap + random.nextInt(4), frames - 20);
  }

  private void sendBits(int from, int to) {
    String bits = random.ints(30, 0, 2).mapToObj(String::valueOf).collect(Collectors.joining());
    ue.load("USTPC=%s,%s,\"%s\"".formatted(from, to - from, bits));
    for (int frame = from; frame < to; frame++) {
      int offset = (frame - from) % 2 * 15;
      tpc.put(frame, bits.substring(offset, offset + 15));
    }
  }

  private boolean hasTab(int frame) {
    String[] phase = choices.text(Key.TAB_PHASE).split("-", -1);
    int count =
        switch (phase[0]) {
          case "bits" -> frame - Collections.min(tpc.keySet());
          case "fach" -> frame - 1;
          case "call" -> frame;
          default -> start + frame;
        };
    return count % 2 == (Set.of("odd", "second").contains(phase[phase.length - 1]) ? 1 : 0);
  }

  /**
   * A move must be whole by its last frame. In its frames before that, the advance is not judged.
   */
  private void expect(int frame, Key delay, long low, long high) {
    List<Integer> delays = choices.numbers(delay);
    int last = frame + Collections.max(delays);
    lows[last] += low;
    highs[last] += high;
    underWay.set(frame + delays.get(0), last);
  }

  private void expectBits(int frame, String bits) {
    for (int i = 0; i < bits.length(); i++) {
      boolean tab = i == 14 && hasTab(frame);
      if (tab) {
        boolean one = bits.charAt(i) == '1';
        expect(frame, Key.TAB_DELAY, one ? CHIP / 9 : -CHIP / 7, one ? CHIP / 7 : -CHIP / 9);
      }
      if (!tab || choices.text(Key.TAB_SLOT_POWER).equals("repeats")) {
        int slot = 15 * frame + i + choices.number(Key.TPC_DELAY);
        powerSteps[slot / 15 + 1] += bits.charAt(tab ? 13 : i) == '1' ? 1 : -1;
      }
    }
  }

  private boolean traceFits() {
    fach.forEach(
        (frame, eighths) ->
            expect(
                frame,
                Key.FACH_DELAY,
                eighths * CHIP / 8 - CHIP / 16,
                eighths * CHIP / 8 + CHIP / 16));
    tpc.forEach(this::expectBits);
    List<String> rows = ue.rows(frames);
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    int power = 0;
    for (int frame = 0; frame < frames; frame++) {
      String[] row = rows.get(frame).split(",");
      low += lows[frame];
      high += highs[frame];
      power += powerSteps[frame];
      if (!underWay.get(frame)) {
        low = Math.max(low, (Long.parseLong(row[1]) - 1) * U);
        high = Math.min(high, (Long.parseLong(row[1]) + 1) * U);
      }
      if (low > high || Integer.parseInt(row[2]) != power) {
        return false;
      }
    }
    return true;
  }
}
