package io.ulsync.emulator.ss;

import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.mode.Timeline;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the %SS commands have loaded: the configurations, and the symbols on each channel. */
final class SsProgram {
  private record Channel(int ts, int code) {}

  private final Choices settings;
  private final int start;
  private final int tickLimit;
  private final List<Signalling> configs = new ArrayList<>();
  private final Map<Channel, Timeline> channels = new HashMap<>();
  private boolean downlinkInherited;
  private boolean uplinkInherited;
  private boolean symbolsUnchecked;

  SsProgram(Choices settings, int start) {
    this.settings = settings;
    this.start = start;
    tickLimit = settings.number(Key.TICKS);
  }

  List<Signalling> configs() {
    return configs;
  }

  /** The word on the air at that place. Unset means 'do nothing'. */
  int word(SsSymbol symbol, int tick) {
    Cctrch cctrch = symbol.cctrch();
    Timeline timeline = channels.get(new Channel(symbol.ts(), symbol.code()));
    int digit =
        timeline == null ? Timeline.UNSET : timeline.digit(tick, 16 / cctrch.sf(), symbol.index());
    return digit == Timeline.UNSET ? SsBehaviour.word(cctrch.bits(), SsCommand.NOTHING) : digit;
  }

  /** %SSCFG. */
  void open(Parameters parameters, int now) {
    int tick = parameters.number(0, tickLimit - 1);
    int k = parameters.number(1, 8);
    int m = parameters.number(1, 8);
    parameters.end();
    if (configs.isEmpty()) {
      Refusal.BAD_PARAMETER.unless(tick == 0);
      configs.add(new Signalling(tick, tick, k, m, List.of(), List.of()));
    } else {
      Signalling last = last();
      Refusal.BAD_PARAMETER.unless(tick > last.tick() && (start + tick) % 2 == 0);
      Refusal.WRONG_STATE.unless(tick >= now && last.isValid());
      int periodTick = m == last.m() ? last.periodTick() : tick;
      configs.add(new Signalling(tick, periodTick, k, m, last.downlink(), last.uplink()));
    }
    downlinkInherited = true;
    uplinkInherited = true;
  }

  /** %SSDL. */
  void addDownlink(Parameters parameters, int now) {
    Signalling config = editable(now);
    Cctrch added = cctrch(parameters);
    List<Cctrch> downlink = new ArrayList<>(downlinkInherited ? List.of() : config.downlink());
    for (Cctrch other : downlink) {
      // The one code of SF 1 is the root of the tree, so it shares its slot with no other.
      Refusal.BAD_PARAMETER.unless(
          other.ts() != added.ts()
              || (other.sf() == added.sf() && Collections.disjoint(other.codes(), added.codes())));
    }
    downlink.add(added);
    configs.set(configs.size() - 1, config.withDownlink(downlink));
    downlinkInherited = false;
    symbolsUnchecked |= !channels.isEmpty();
  }

  /** %SSUL. */
  void addUplink(Parameters parameters, int now) {
    Signalling config = editable(now);
    List<List<Integer>> uplink = new ArrayList<>(uplinkInherited ? List.of() : config.uplink());
    uplink.add(parameters.distinctNumbers(1, 6));
    configs.set(configs.size() - 1, config.withUplink(uplink));
    uplinkInherited = false;
  }

  /** %SSTX. */
  void addSymbols(Parameters parameters, int now) {
    Refusal.WRONG_STATE.unless(!configs.isEmpty());
    Channel channel = new Channel(downlinkSlot(parameters), parameters.number(1, 16));
    int from = parameters.number(0, tickLimit - 1);
    int to = from + parameters.number(1, tickLimit - from);
    String digits = parameters.digits(8);
    parameters.end();
    Refusal.WRONG_STATE.unless(from >= now);
    Refusal.BAD_PARAMETER.unless(fits(channel, from, to, digits));
    Timeline timeline = channels.computeIfAbsent(channel, unused -> new Timeline());
    timeline.forgetBefore(now);
    timeline.put(from, to, digits);
  }

  /** Refuses a run if a configuration is incomplete, or contradicts symbols loaded before it. */
  void checkComplete(int now) {
    Refusal.WRONG_STATE.unless(!configs.isEmpty() && (last().tick() < now || last().isValid()));
    if (symbolsUnchecked) {
      channels.forEach(
          (channel, timeline) -> {
            timeline.forgetBefore(now);
            for (Timeline.Piece piece : timeline.pieces()) {
              Refusal.WRONG_STATE.unless(fits(channel, piece.from(), piece.to(), piece.digits()));
            }
          });
      symbolsUnchecked = false;
    }
  }

  private Cctrch cctrch(Parameters parameters) {
    int ts = downlinkSlot(parameters);
    int sf = parameters.number(1, 16);
    int bits = parameters.number(SsBehaviour.QPSK, SsBehaviour.PSK8);
    int ss = parameters.number(0, 2);
    int nss = parameters.number(0, 15);
    int nrm = parameters.number(1, 16);
    List<Integer> codes = parameters.distinctNumbers(1, sf);
    Refusal.BAD_PARAMETER.unless((sf == 1 || sf == 16) && nrm <= codes.size());
    Refusal.NOT_SUPPORTED.unless(sf == 16 || settings.has("SF1"));
    Refusal.NOT_SUPPORTED.unless(bits == SsBehaviour.QPSK || settings.has("8PSK"));
    return new Cctrch(ts, sf, bits, ss, nss, nrm, codes);
  }

  private static int downlinkSlot(Parameters parameters) {
    int ts = parameters.number(0, 6);
    Refusal.BAD_PARAMETER.unless(ts != 1);
    return ts;
  }

  /** Whether the channel keeps one SF and one modulation in those ticks, and it has these words. */
  private boolean fits(Channel channel, int from, int to, String digits) {
    Cctrch first = null;
    for (int i = indexAt(from); i < configs.size() && configs.get(i).tick() < to; i++) {
      for (Cctrch cctrch : configs.get(i).downlink()) {
        if (cctrch.ts() != channel.ts() || !cctrch.codes().contains(channel.code())) {
          continue;
        }
        first = first == null ? cctrch : first;
        if (cctrch.sf() != first.sf() || cctrch.bits() != first.bits()) {
          return false;
        }
      }
    }
    int words = 1 << (first == null ? SsBehaviour.PSK8 : first.bits());
    return digits.chars().allMatch(digit -> digit - '0' < words);
  }

  private int indexAt(int tick) {
    Signalling probe = new Signalling(tick, tick, 1, 1, List.of(), List.of());
    int found = Collections.binarySearch(configs, probe, Comparator.comparingInt(Signalling::tick));
    return found >= 0 ? found : -found - 2;
  }

  private Signalling editable(int now) {
    Refusal.WRONG_STATE.unless(!configs.isEmpty() && last().tick() >= now);
    return last();
  }

  private Signalling last() {
    return configs.get(configs.size() - 1);
  }
}
