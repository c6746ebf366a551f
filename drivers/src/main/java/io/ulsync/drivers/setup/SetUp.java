package io.ulsync.drivers.setup;

import io.ulsync.oracle.Plan;
import io.ulsync.oracle.fdd.FddPlan;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import io.ulsync.oracle.usts.UstsCodes;
import io.ulsync.oracle.usts.UstsPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Lists the requests that load a plan, or a round of it, into a device. */
public final class SetUp {
  private final Predicate<Request> fits;
  private final int from;
  private final int to;

  private SetUp(Predicate<Request> fits, int from, int to) {
    this.fits = fits;
    this.from = from;
    this.to = to;
  }

  /**
   * The requests for what begins in the ticks {@code from} up to {@code to}. A repeating pattern is
   * sent once if it {@code fits} on a line, and written out over several lines if not.
   */
  public static List<Request> of(Plan plan, int from, int to, Predicate<Request> fits) {
    SetUp setUp = new SetUp(fits, from, to);
    List<Request> requests = new ArrayList<>();
    if (from == 0) {
      requests.add(Request.of(Operation.NEW, plan.procedure(), plan.start()));
    }
    requests.addAll(
        switch (plan.procedure()) {
          case SS -> setUp.ss((SsPlan) plan);
          case USTS -> setUp.usts((UstsPlan) plan);
          case FDD -> fdd((FddPlan) plan);
        });
    return requests;
  }

  private boolean covers(int tick) {
    return tick >= from && tick < to;
  }

  private List<Request> ss(SsPlan plan) {
    List<Request> lines = new ArrayList<>();
    SsConfig before = null;
    for (SsConfig config : plan.configs()) {
      if (covers(config.tick())) {
        lines.add(Request.of(Operation.SS_CONFIG, config.tick(), config.k(), config.m()));
        if (before == null || !before.downlink().equals(config.downlink())) {
          config.downlink().forEach(slot -> lines.add(downlink(slot)));
        }
        if (before == null || !before.uplink().equals(config.uplink())) {
          config
              .uplink()
              .forEach(slots -> lines.add(Request.of(Operation.SS_UPLINK, joined(slots))));
        }
      }
      before = config;
    }
    for (Transmission sent : plan.transmissions()) {
      if (covers(sent.tick())) {
        int width =
            plan.configAt(sent.tick()).downlink().stream()
                .filter(slot -> slot.ts() == sent.ts())
                .findFirst()
                .orElseThrow()
                .width();
        lines.addAll(
            pattern(
                sent.tick(),
                sent.count(),
                sent.symbols(),
                width,
                (tick, count, text) ->
                    Request.of(Operation.SS_SYMBOLS, sent.ts(), sent.code(), tick, count, text)));
      }
    }
    return lines;
  }

  private static Request downlink(DownlinkSlot slot) {
    int ss =
        switch (slot.ss()) {
          case NONE -> 0;
          case ONE -> 1;
          case ALL -> 2;
        };
    return Request.of(
        Operation.SS_DOWNLINK,
        slot.ts(),
        slot.sf(),
        slot.modulation().bits(),
        ss,
        slot.nss(),
        slot.nrm(),
        joined(slot.codes()));
  }

  private static String joined(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  private List<Request> usts(UstsPlan plan) {
    List<Request> lines = new ArrayList<>();
    UstsCodes codes = plan.codes();
    if (from == 0) {
      lines.add(
          Request.of(
              Operation.USTS_CODES,
              codes.scrambling(),
              codes.dpcch().index(),
              codes.dpdch().sf(),
              codes.dpdch().index()));
    }
    plan.messages().stream()
        .filter(message -> covers(message.tick()))
        .forEach(
            message ->
                lines.add(Request.of(Operation.USTS_MESSAGE, message.tick(), message.eighths())));
    for (UstsPlan.TpcField field : plan.fields()) {
      if (covers(field.tick())) {
        lines.addAll(
            pattern(
                field.tick(),
                field.count(),
                field.bits(),
                UstsPlan.BITS,
                (tick, count, text) -> Request.of(Operation.USTS_TPC, tick, count, text)));
      }
    }
    return lines;
  }

  private static List<Request> fdd(FddPlan plan) {
    return plan.parameters().entrySet().stream()
        .map(entry -> Request.of(Operation.FDD_SET, entry.getKey(), entry.getValue()))
        .toList();
  }

  private interface Line {
    Request of(int tick, int count, String text);
  }

  private List<Request> pattern(int tick, int count, String text, int width, Line line) {
    Request whole = line.of(tick, count, text);
    if (text.length() == width || fits.test(whole)) {
      return List.of(whole);
    }
    // The most ticks that fit on a line, tried with the longest numbers that a line can have.
    int most = 1;
    for (int tooMany = text.length() / width; tooMany - most > 1; ) {
      int middle = (most + tooMany) / 2;
      if (fits.test(line.of(tick + count, middle, text.substring(0, middle * width)))) {
        most = middle;
      } else {
        tooMany = middle;
      }
    }
    String twice = text + text;
    List<Request> lines = new ArrayList<>();
    for (int done = 0; done < count; done += most) {
      int part = Math.min(most, count - done);
      int first = done % (text.length() / width) * width;
      lines.add(line.of(tick + done, part, twice.substring(first, first + part * width)));
    }
    return lines;
  }
}
