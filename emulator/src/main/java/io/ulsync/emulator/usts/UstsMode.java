package io.ulsync.emulator.usts;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.mode.Meter;
import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.ModeType;
import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.mode.Timeline;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.Key;
import io.ulsync.emulator.settings.TabChoices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A USTS test: its script, the UE's timing and power, and the trace. */
public final class UstsMode implements Mode {
  public static final ModeType<UstsMode> TYPE =
      new ModeType<>(
          "USTS",
          UstsBehaviour.SFN_PERIOD,
          UstsMode.class,
          UstsMode::new,
          Map.of(
              "%USCFG=",
              (mode, parameters, now) -> mode.configure(parameters),
              "%USINIT=",
              UstsMode::addFachMessage,
              "%USTPC=",
              UstsMode::addTpc),
          Map.of("%USCFG?", (mode, parameters) -> mode.transmittedCodes()));

  private static final int SCRAMBLING_CODES = 1 << 24;
  private static final int EIGHTHS_PER_FRAME = 8 * 38_400;

  private record Row(long advance, int power) {}

  private final UstsBehaviour rules;
  private final Meter meter;
  private final int start;
  private final int tickLimit;
  private final Map<Integer, Integer> fachMessages = new HashMap<>();
  private final Timeline tpc = new Timeline();
  private final Map<Integer, Long> stepsDue = new HashMap<>();
  private final Map<Integer, List<Integer>> messagesDue = new HashMap<>();

  /** Power steps by the tick whose reading first shows them. */
  private final Map<Integer, Integer> powerDue = new HashMap<>();

  private final int tpcDelay;
  private final List<Row> trace = new ArrayList<>();
  private @Nullable UplinkCodes codes;
  private long advance;
  private int power;
  private boolean tracking;
  private int firstBits = -1;
  private int firstMessage = -1;

  private UstsMode(Design design, int start) {
    Choices settings = design.settings();
    this.start = start;
    rules = design.behaviour(UstsBehaviour.class, UstsBehaviour::new);
    meter = new Meter(settings, start);
    tickLimit = settings.number(Key.TICKS);
    advance = settings.chips(Key.INITIAL_ADVANCE);
    tpcDelay = settings.number(Key.TPC_DELAY);
    tracking =
        settings.choice(Key.TRACKING_START, TabChoices.TrackingStart.class)
            == TabChoices.TrackingStart.AT_ONCE;
  }

  public static Defect.Named<UstsBehaviour> defect(String name, String description) {
    return new Defect.Named<>(name, TYPE.name(), description);
  }

  @Override
  public long tickNanos() {
    return 10_000_000;
  }

  @Override
  public void run(int tick) {
    for (int eighths : Objects.requireNonNullElse(messagesDue.remove(tick), List.<Integer>of())) {
      advance = rules.afterFach(advance, eighths);
      tracking = true;
    }
    long step = Objects.requireNonNullElse(stepsDue.remove(tick), 0L);
    advance = rules.afterTab(sfn(tick), advance, step);
    power += Objects.requireNonNullElse(powerDue.remove(tick), 0);
    trace.add(new Row(advance, power));

    Integer eighths = fachMessages.remove(tick);
    if (eighths != null) {
      firstMessage = firstMessage < 0 ? tick : firstMessage;
      if (rules.hearsFach(sfn(tick))) {
        messagesDue
            .computeIfAbsent(tick + rules.fachDelay(), due -> new ArrayList<>())
            .add(eighths);
      }
    }
    if (tracking && tpc.digit(tick, UstsBehaviour.BITS_PER_FRAME, 0) != Timeline.UNSET) {
      receiveBits(tick);
    }
  }

  private void receiveBits(int tick) {
    firstBits = firstBits < 0 ? tick : firstBits;
    boolean hasTab =
        rules.hasTab(
            new TpcFrame(sfn(tick), tick, tick - firstBits, tick - Math.max(0, firstMessage)));
    int before = 0;
    for (int index = 0; index < UstsBehaviour.BITS_PER_FRAME; index++) {
      int bit = tpc.digit(tick, UstsBehaviour.BITS_PER_FRAME, index);
      boolean tab = hasTab && index == rules.tabIndex();
      powerDue.merge(
          tick + 1 + (index + tpcDelay) / UstsBehaviour.BITS_PER_FRAME,
          rules.powerStep(bit, before, index, tab),
          Integer::sum);
      if (tab) {
        long left = rules.tabStep(bit);
        List<Integer> delays = rules.tabDelays();
        for (int part = 0; part < delays.size(); part++) {
          long share = left / (delays.size() - part);
          stepsDue.merge(tick + delays.get(part), share, Long::sum);
          left -= share;
        }
      }
      before = bit;
    }
  }

  @Override
  public String row(int tick) {
    Row row = trace.get(tick);
    return sfn(tick) + "," + meter.read(row.advance(), tick, 0) + "," + row.power();
  }

  private String transmittedCodes() {
    if (codes == null) {
      throw Refusal.WRONG_STATE.exception();
    }
    return codes.scrambling() + "," + codes.dpcch() + "," + codes.sf() + "," + codes.dpdch();
  }

  private void configure(Parameters parameters) {
    int scrambling = parameters.number(0, SCRAMBLING_CODES - 1);
    int dpcch = parameters.number(0, 255);
    int sf = parameters.number(4, 256);
    int dpdch = parameters.number(0, sf - 1);
    parameters.end();
    Refusal.BAD_PARAMETER.unless(Integer.bitCount(sf) == 1);
    codes = rules.codes(new UplinkCodes(scrambling, dpcch, sf, dpdch), codes);
  }

  private void addFachMessage(Parameters parameters, int now) {
    int tick = parameters.number(0, tickLimit - 1);
    int eighths = parameters.number(-EIGHTHS_PER_FRAME, EIGHTHS_PER_FRAME);
    parameters.end();
    Refusal.WRONG_STATE.unless(tick >= now);
    fachMessages.put(tick, eighths);
  }

  private void addTpc(Parameters parameters, int now) {
    int from = parameters.number(0, tickLimit - 1);
    int to = from + parameters.number(1, tickLimit - from);
    String bits = parameters.digits(2);
    parameters.end();
    Refusal.WRONG_STATE.unless(from >= now);
    tpc.forgetBefore(now);
    tpc.put(from, to, bits);
  }

  private int sfn(int tick) {
    return (start + tick) % UstsBehaviour.SFN_PERIOD;
  }
}
