package io.ulsync.emulator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Runs a seeded USTS test, and holds the trace against the USTS rules. */
final class UstsReferee {
  // 126 to the thousandth of a chip, which makes 1/7, 1/9 and 1/16 chip whole.
  private static final long U = 126;
  private static final long CHIP = 1000 * U;

  private final SplittableRandom random;
  private final AtConsole ue;
  private final int start;
  private final int frames;
  private final Map<Integer, Integer> fach = new HashMap<>();
  private final Map<Integer, String> tpc = new HashMap<>();

  private UstsReferee(int seed, UeSettings settings) {
    random = new SplittableRandom(seed);
    start = 4095 - random.nextInt(50);
    frames = seed % 8 == 7 ? 400 : 100;
    ue = new AtConsole(settings).load("TNEW=\"USTS\"," + start);
  }

  static boolean fails(int seed, UeSettings settings) {
    UstsReferee referee = new UstsReferee(seed, settings);
    String codes = referee.giveCodes();
    referee.load();
    return !referee.traceFits() || !referee.ue.send("AT%USCFG?").contains("%USCFG: " + codes);
  }

  private String giveCodes() {
    int sf = 4 << random.nextInt(7);
    int half = random.nextInt(2);
    String codes =
        "%s,%s,%s,%s"
            .formatted(
                random.nextInt(1 << 24),
                half * 128 + random.nextInt(128),
                sf,
                half * sf / 2 + random.nextInt(sf / 2));
    ue.load("USCFG=" + codes);
    return codes;
  }

  /** A FACH message before tracking and one during it, and TPC bits with a gap of 0 to 3 frames. */
  private void load() {
    fach.put(1, random.nextInt(-300, 300));
    fach.put(random.nextInt(3, 50), random.nextInt(-3000, 3000));
    fach.forEach((frame, eighths) -> ue.load("USINIT=" + frame + "," + eighths));
    int gap = random.nextInt(10, 30);
    sendBits(3, gap);
    sendBits(gap + random.nextInt(4), frames);
  }

  private void sendBits(int from, int to) {
    String bits = random.ints(30, 0, 2).mapToObj(String::valueOf).collect(Collectors.joining());
    ue.load("USTPC=%s,%s,\"%s\"".formatted(from, to - from, bits));
    for (int frame = from; frame < to; frame++) {
      int offset = (frame - from) % 2 * 15;
      tpc.put(frame, bits.substring(offset, offset + 15));
    }
  }

  private boolean traceFits() {
    List<String> rows = ue.run(frames);
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    int power = 0;
    for (int frame = 0; frame < frames; frame++) {
      String[] row = rows.get(frame).split(",");
      low = Math.max(low, (Long.parseLong(row[1]) - 1) * U);
      high = Math.min(high, (Long.parseLong(row[1]) + 1) * U);
      if (low > high || Integer.parseInt(row[2]) != power) {
        return false;
      }
      if (fach.containsKey(frame)) {
        low += fach.get(frame) * CHIP / 8 - CHIP / 16;
        high += fach.get(frame) * CHIP / 8 + CHIP / 16;
      }
      String bits = tpc.getOrDefault(frame, "");
      for (int i = 0; i < bits.length(); i++) {
        boolean one = bits.charAt(i) == '1';
        if (i == 14 && (start + frame) % 2 == 1) {
          low += one ? CHIP / 9 : -CHIP / 7;
          high += one ? CHIP / 7 : -CHIP / 9;
        } else {
          power += one ? 1 : -1;
        }
      }
    }
    return true;
  }
}
