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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded, valid SS test, with the commands that rules 2 to 5 say it holds. */
final class RandomSsCall {
  /** Any other word may be taken as any command. */
  static final int RESERVED = 2;

  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final Map<Integer, Integer> PATIENCE = Map.of(0, 4, 1, 4, 2, 40, 4, 200);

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

  /** Random commands under the configurations of a plan from {@link AimedSsCalls}. */
  RandomSsCall(int seed, String plan) {
    random = new Random(new SplittableRandom(seed).nextLong());
    plainRadio = false;
    String[] parts = plan.split(" SSCFG=", -1);
    start = numbers(parts[0]).get(0);
    ticks = numbers(parts[0]).get(1);
    temper = random.nextInt(5);
    lines.add("TNEW=\"SS\"," + start);
    List<String> downlink = List.of();
    List<String> uplink = List.of();
    for (int i = 1; i < parts.length; i++) {
      List<String> own = List.of(parts[i].split(" "));
      downlink = linesOr(own, "SSDL=", downlink);
      uplink = linesOr(own, "SSUL=", uplink);
      lines.add("SSCFG=" + parts[i]);
      follow(
          numbers(own.get(0)),
          i + 1 < parts.length ? numbers(parts[i + 1]).get(0) : ticks,
          downlink,
          uplink);
    }
  }

  private void follow(List<Integer> cfg, int to, List<String> downlink, List<String> uplink) {
    List<Channel> channels = new ArrayList<>();
    downlink.forEach(line -> addChannels(numbers(line), channels));
    List<Integer> slots = numbers(String.join(" ", uplink)).stream().distinct().sorted().toList();
    send(new Config(cfg.get(0), cfg.get(1), cfg.get(2), slots), to, channels);
  }

  private static List<String> linesOr(List<String> all, String command, List<String> inherited) {
    List<String> own = all.stream().filter(line -> line.startsWith(command)).toList();
    return own.isEmpty() ? inherited : own;
  }

  private static List<Integer> numbers(String text) {
    return NUMBER.matcher(text).results().map(match -> Integer.valueOf(match.group())).toList();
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
      String line = "SSDL=" + join(List.of(ts, sf, bits, ss, nss, nrm)) + "," + join(codes);
      lines.add(line);
      addChannels(numbers(line), channels);
      free = free.subList(codes.size(), free.size());
    }
  }

  /** From the parameters of %SSDL. */
  private static void addChannels(List<Integer> ssdl, List<Channel> channels) {
    int perTick = 16 / ssdl.get(1);
    int nss = ssdl.get(4);
    int nrm = ssdl.get(5);
    List<Integer> codes = ssdl.subList(6, ssdl.size());
    for (int p = 0; p < codes.size(); p++) {
      int symbols = p > nss || p >= nrm ? 0 : List.of(0, 1, perTick).get(ssdl.get(3));
      channels.add(new Channel(ssdl.get(0), codes.get(p), perTick, ssdl.get(2), symbols));
    }
  }

  private void send(Config config, int to, List<Channel> channels) {
    channels.sort(Comparator.comparing(Channel::ts).thenComparing(Channel::code));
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

  /** Each slot keeps its heading for a while: a few ticks, tens, hundreds, or the whole call. */
  private void steer(int tick) {
    for (int slot = 1; slot <= 6; slot++) {
      if (tick == 0 || (temper != 3 && random.nextInt(PATIENCE.get(temper)) == 0)) {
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
