package io.ulsync.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded, valid SS test, with the commands that rules 2 to 5 say it holds. */
final class RandomSsCall {
  /** Any other word may be taken as any command. */
  static final int RESERVED = 2;

  record Command(int tick, int position, int slot, int move, int k) {}

  record Config(int tick, int k, int m, List<Integer> slots) {}

  private record Channel(int ts, int code, int perTick, int bits, int ssSymbols) {}

  final int start;
  final int ticks;
  final List<String> lines = new ArrayList<>();
  final List<Command> commands = new ArrayList<>();
  final List<Config> configAt = new ArrayList<>();

  private final Random random;
  private final boolean plainRadio;
  private final int temper;
  private final int[] heading = new int[7];

  /** With {@code plainRadio}, it needs neither SF 1 nor 8PSK. */
  RandomSsCall(int seed, boolean plainRadio) {
    random = new Random(new SplittableRandom(seed).nextLong());
    this.plainRadio = plainRadio;
    ticks = 60 + random.nextInt(60);
    start = random.nextInt(3) == 0 ? 8191 - random.nextInt(40) : random.nextInt(8192);
    temper = random.nextInt(4);
    lines.add("TNEW=\"SS\"," + start);
    boolean reconfigures = random.nextBoolean();
    for (int from = 0; from < ticks; ) {
      int to = reconfigures ? from + 2 + random.nextInt(30) : ticks;
      to = Math.min(ticks, to + (start + to) % 2);
      configure(from, to);
      from = to;
    }
  }

  private void configure(int from, int to) {
    int lastUplink = 1 + random.nextInt(6);
    int k = random.nextInt(3) == 0 ? 1 : 1 + random.nextInt(8);
    int m = random.nextInt(3) == 0 ? 1 : 1 + random.nextInt(8);
    lines.add("SSCFG=" + from + "," + k + "," + m);
    Set<Integer> slots = new TreeSet<>();
    for (int cctrch = random.nextInt(2); cctrch < 2; cctrch++) {
      List<Integer> own = some(IntStream.rangeClosed(1, lastUplink));
      lines.add("SSUL=" + join(own));
      slots.addAll(own);
    }
    List<Channel> channels = new ArrayList<>();
    for (int ts : some(IntStream.range(0, 7).filter(ts -> ts == 0 || ts > lastUplink))) {
      addSlot(ts, channels);
    }
    channels.sort(Comparator.comparing(Channel::ts).thenComparing(Channel::code));
    send(new Config(from, k, m, List.copyOf(slots)), to, channels);
  }

  private void addSlot(int ts, List<Channel> channels) {
    int sf = !plainRadio && random.nextInt(4) == 0 ? 1 : 16;
    int bits = plainRadio ? 2 : 2 + random.nextInt(2);
    List<Integer> free = some(IntStream.rangeClosed(1, sf));
    while (!free.isEmpty()) {
      List<Integer> codes =
          free.subList(0, random.nextBoolean() ? free.size() : (free.size() + 1) / 2);
      int ss = channels.isEmpty() ? 1 + random.nextInt(2) : random.nextInt(3);
      int nss = random.nextInt(random.nextBoolean() ? 2 : 16);
      int nrm = random.nextBoolean() ? codes.size() : 1 + random.nextInt(codes.size());
      lines.add("SSDL=" + join(List.of(ts, sf, bits, ss, nss, nrm)) + "," + join(codes));
      for (int p = 0; p < codes.size(); p++) {
        int symbols = p > nss || p >= nrm ? 0 : List.of(0, 1, 16 / sf).get(ss);
        channels.add(new Channel(ts, codes.get(p), 16 / sf, bits, symbols));
      }
      free = free.subList(codes.size(), free.size());
    }
  }

  private void send(Config config, int to, List<Channel> channels) {
    int count = channels.stream().mapToInt(Channel::ssSymbols).sum();
    int n = config.slots().size();
    Map<Channel, StringBuilder> air = new HashMap<>();
    for (int tick = config.tick(); tick < to; tick++) {
      configAt.add(config);
      steer(tick);
      int x = (start + tick) % 8192 * count;
      for (Channel channel : channels) {
        StringBuilder digits = air.computeIfAbsent(channel, unused -> new StringBuilder());
        for (int i = 0; i < channel.ssSymbols(); i++, x++) {
          int slot = config.slots().get((x + x / n) % n);
          int move = temper == 0 && random.nextInt(3) == 0 ? random.nextInt(4) - 1 : heading[slot];
          digits.append((channel.bits() == 2 ? "0132" : "0365").charAt(move + 1));
          commands.add(new Command(tick, 7 * tick + channel.ts(), slot, move, config.k()));
        }
        random
            .ints(channel.perTick() - channel.ssSymbols(), 0, 1 << channel.bits())
            .forEach(digits::append);
      }
    }
    channels.forEach(channel -> load(channel, config.tick(), to, air.get(channel)));
  }

  /** Each slot keeps its heading for a while: a short one, a long one, or the whole call. */
  private void steer(int tick) {
    for (int slot = 1; slot <= 6; slot++) {
      if (tick == 0 || (temper < 3 && random.nextInt(temper == 2 ? 40 : 4) == 0)) {
        heading[slot] = random.nextInt(3) - 1;
      }
    }
  }

  private void load(Channel channel, int from, int to, StringBuilder digits) {
    int most = 48 / channel.perTick();
    for (int tick = from; tick < to; tick += most) {
      int count = Math.min(most, to - tick);
      int offset = (tick - from) * channel.perTick();
      String part = digits.substring(offset, offset + count * channel.perTick());
      lines.add(
          "SSTX=" + join(List.of(channel.ts(), channel.code(), tick, count)) + ",\"" + part + "\"");
    }
  }

  private List<Integer> some(IntStream candidates) {
    List<Integer> all = new ArrayList<>(candidates.boxed().toList());
    Collections.shuffle(all, random);
    return all.subList(0, 1 + random.nextInt(random.nextInt(3) == 0 ? 1 : all.size()));
  }

  private static String join(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
  }
}
