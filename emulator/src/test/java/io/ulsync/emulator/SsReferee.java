package io.ulsync.emulator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Holds a trace against SS rules 7 to 14, so that the emulator's builds and faults are checked
 * without the oracle. Times are in 1/63 of a thousandth of a chip, which makes k/7 and k/9 whole.
 */
final class SsReferee {
  private static final long U = 63;
  private static final long CHIP = 1000 * U;

  private record Range(long low, long high) {}

  private final RandomSsCall call;
  private final int latency;
  private final String phase;
  private final boolean realigns;
  private final boolean cutsAtLimit;
  private final Range ends;
  private final Map<Integer, Range> truth = new HashMap<>();
  private Map<Integer, Long> before = Map.of();
  private int previousEnd = -1;

  private SsReferee(RandomSsCall call, UeSettings declared) {
    this.call = call;
    latency = Integer.parseInt(declared.get("latency"));
    phase = declared.get("update-phase");
    realigns = declared.get("new-allocation").equals("realigns");
    cutsAtLimit = declared.get("at-limit").equals("cut");
    String[] range = declared.get("advance-range").replace("none", "-1e6..1e6").split("\\.\\.");
    ends =
        new Range(
            (long) (Double.parseDouble(range[0]) * CHIP),
            (long) (Double.parseDouble(range[1]) * CHIP));
  }

  /** Whether no permitted trace fits what that UE does. Missing readings prove nothing. */
  static boolean fails(RandomSsCall call, UeSettings ue) {
    List<String> rows = new AtConsole(ue).load(String.join(" ", call.lines)).run(call.ticks);
    SsReferee referee = new SsReferee(call, ue);
    return !IntStream.range(0, call.ticks).allMatch(tick -> referee.fits(tick, rows.get(tick)));
  }

  private boolean fits(int tick, String row) {
    RandomSsCall.Config config = call.configAt.get(tick);
    Map<Integer, Long> readings = new HashMap<>();
    String[] fields = row.split(",", -1);
    for (int slot = 1; slot <= 6; slot++) {
      if (!fields[slot].isEmpty()) {
        readings.put(slot, Long.parseLong(fields[slot]) * U);
      }
    }
    boolean fits =
        config.slots().containsAll(readings.keySet())
            && readings.keySet().stream().allMatch(slot -> fits(tick, slot, readings.get(slot)));
    previousEnd = due(tick, config) ? 7 * tick - latency : previousEnd;
    before = readings;
    return fits;
  }

  private boolean fits(int tick, int slot, long reading) {
    Range read = new Range(reading - U, reading + U);
    Range was = truth.put(slot, read);
    if (!before.containsKey(slot)
        || (realigns && !before.keySet().equals(Set.copyOf(call.configAt.get(tick).slots())))) {
      return true;
    }
    Optional<Range> now =
        moves(tick, slot).stream()
            .map(
                move ->
                    new Range(
                        Math.max(was.low + move.low, read.low),
                        Math.min(was.high + move.high, read.high)))
            .filter(range -> range.low <= range.high)
            .reduce((a, b) -> new Range(Math.min(a.low, b.low), Math.max(a.high, b.high)));
    now.ifPresent(range -> truth.put(slot, range));
    return now.isPresent();
  }

  private List<Range> moves(int tick, int slot) {
    RandomSsCall.Config config = call.configAt.get(tick);
    RandomSsCall.Config old = call.configAt.get(tick - 1);
    boolean owed = config.tick() == tick && due(tick, old);
    int end = 7 * tick - latency;
    int reach = 7 * Math.max(due(tick, config) ? config.m() : 0, owed ? old.m() : 0);
    Set<Integer> directions = new HashSet<>();
    Set<Integer> ks = new HashSet<>(List.of(config.k()));
    boolean bound = false;
    for (RandomSsCall.Command c : reach == 0 ? List.<RandomSsCall.Command>of() : call.commands) {
      if (c.position() > end || c.position() <= Math.min(end - reach, previousEnd)) {
        continue;
      }
      ks.add(c.k());
      if (c.slot() == slot) {
        directions.addAll(
            c.move() == RandomSsCall.RESERVED ? List.of(-1, 0, 1) : List.of(c.move()));
        bound |=
            due(tick, config)
                && c.tick() >= config.tick()
                && c.position() > Math.max(end - 7 * config.m(), previousEnd);
      }
    }
    boolean still = !bound || directions.contains(0) || directions.containsAll(List.of(-1, 1));
    List<Range> moves = new ArrayList<>();
    for (int k : ks) {
      if (directions.contains(1)) {
        moves.add(new Range(k * CHIP / 9, k * CHIP / 7));
      }
      if (directions.contains(-1)) {
        moves.add(new Range(-k * CHIP / 7, -k * CHIP / 9));
      }
      for (int direction : directions) {
        long step = direction * k * CHIP / 7;
        long target = before.get(slot) + step + direction * U;
        boolean atLimit = maySkip(slot, direction, k);
        still |= atLimit;
        if ((atLimit && cutsAtLimit) || target < ends.low || target > ends.high) {
          moves.add(new Range(Math.min(step, 0), Math.max(step, 0)));
        }
      }
    }
    if (still) {
      moves.add(new Range(0, 0));
    }
    return moves;
  }

  private boolean maySkip(int slot, int direction, int k) {
    long n = before.size();
    long sum = before.values().stream().mapToLong(Long::longValue).sum();
    return before.keySet().stream()
        .anyMatch(
            other -> {
              long outward =
                  (n * before.get(other) - sum) * (other == slot ? direction : -direction);
              return outward > 0 && outward + n * (2 * k * CHIP / 7 + 2 * U) > n * 3 * CHIP;
            });
  }

  private boolean due(int tick, RandomSsCall.Config config) {
    int from = config.tick();
    while (phase.equals("m-change") && from > 0 && call.configAt.get(from - 1).m() == config.m()) {
      from--;
    }
    return (phase.equals("sfn") ? (call.start + tick) % 8192 : tick - from) % config.m() == 0;
  }
}
