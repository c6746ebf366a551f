package io.ulsync.emulator;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** Runs a seeded USTS test, and holds the trace against the USTS rules. */
final class UstsReferee {
  private static final int FRAMES = 100;
  // 126 to the thousandth of a chip, which makes 1/7, 1/9 and 1/16 chip whole.
  private static final long U = 126;
  private static final long CHIP = 1000 * U;

  private UstsReferee() {}

  static boolean fails(int seed, UeSettings settings) {
    SplittableRandom random = new SplittableRandom(seed);
    int start = 4095 - random.nextInt(50);
    int eighths = random.nextInt(-300, 300);
    String codes =
        random.nextInt(1 << 24) + "," + random.nextInt(128) + ",64," + random.nextInt(32);
    String bits = random.ints(30, 0, 2).mapToObj(String::valueOf).collect(Collectors.joining());
    Terminal ue =
        new Terminal(settings)
            .load(
                "TNEW=\"USTS\",%s USCFG=%s USINIT=1,%s USTPC=3,99,\"%s\""
                    .formatted(start, codes, eighths, bits));
    List<String> rows = ue.run(FRAMES);
    long low = -Integer.MAX_VALUE;
    long high = Integer.MAX_VALUE;
    int power = 0;
    for (int frame = 0; frame < FRAMES; frame++) {
      String[] row = rows.get(frame).split(",");
      low = Math.max(low, (Long.parseLong(row[1]) - 1) * U);
      high = Math.min(high, (Long.parseLong(row[1]) + 1) * U);
      if (low > high || Integer.parseInt(row[2]) != power) {
        return true;
      }
      if (frame == 1) {
        low += eighths * CHIP / 8 - CHIP / 16;
        high += eighths * CHIP / 8 + CHIP / 16;
      }
      for (int i = 0; frame >= 3 && i < 15; i++) {
        boolean one = bits.charAt(((frame - 3) * 15 + i) % 30) == '1';
        if (i == 14 && (start + frame) % 2 == 1) {
          low += one ? CHIP / 9 : -CHIP / 7;
          high += one ? CHIP / 7 : -CHIP / 9;
        } else {
          power += one ? 1 : -1;
        }
      }
    }
    return !ue.send("AT%USCFG?").contains("%USCFG: " + codes);
  }
}
