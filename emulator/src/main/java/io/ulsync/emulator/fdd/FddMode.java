package io.ulsync.emulator.fdd;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.mode.Meter;
import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.ModeType;
import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.settings.FddChoices;
import io.ulsync.emulator.settings.Key;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;

/** An FDD channel timing test: the parameters, and the events of the last frame that ran. */
public final class FddMode implements Mode {
  public static final ModeType<FddMode> TYPE =
      new ModeType<>(
          "FDD",
          4096,
          FddMode.class,
          FddMode::new,
          Map.of("%FDSET=", (mode, parameters, now) -> mode.set(parameters, now > 0)),
          Map.of("%FDGET=", FddMode::event));

  private final FddBehaviour rules;
  private final Meter meter;
  private final Map<TimedEvent, Long> readings = new EnumMap<>(TimedEvent.class);
  private final Set<TimingParameter> changed = EnumSet.noneOf(TimingParameter.class);
  private final int release;
  private final boolean takesChanges;

  private FddMode(Design design, int start) {
    Choices settings = design.settings();
    rules = design.behaviour(FddBehaviour.class, FddBehaviour::new);
    meter = new Meter(settings, start);
    release = settings.number(Key.FDD_RELEASE);
    takesChanges =
        settings.choice(Key.FDD_CHANGES, FddChoices.Changes.class) == FddChoices.Changes.ACCEPTED;
  }

  public static Defect.Named<FddBehaviour> defect(String name, String description) {
    return new Defect.Named<>(name, TYPE.name(), description);
  }

  @Override
  public long tickNanos() {
    return 10_000_000;
  }

  private void set(Parameters parameters, boolean inMidCall) {
    TimingParameter parameter = parameters.name(TimingParameter.values());
    int value = parameters.number(0, parameter.max);
    parameters.end();
    Refusal.BAD_PARAMETER.unless(parameter != TimingParameter.TTI || value == 2 || value == 10);
    Refusal.NOT_SUPPORTED.unless(parameter.release(value) <= release);
    Refusal.WRONG_STATE.unless(takesChanges || !inMidCall);
    rules.set(parameter, value, inMidCall);
    changed.add(parameter);
  }

  @Override
  public void run(int tick) {
    if (tick == 0 || !changed.isEmpty()) {
      int column = 0;
      for (TimedEvent event : TimedEvent.values()) {
        if (tick == 0 || rules.recomputes(event, changed)) {
          readings.put(event, meter.read(rules.time(event), tick, column));
        }
        column++;
      }
      changed.clear();
    }
  }

  @Override
  public boolean hasRows() {
    return false;
  }

  @Override
  public String row(int tick) {
    throw Refusal.WRONG_STATE.exception();
  }

  private String event(Parameters parameters) {
    TimedEvent event = parameters.name(TimedEvent.values());
    parameters.end();
    Refusal.NOT_SUPPORTED.unless(event.release <= release);
    Refusal.WRONG_STATE.unless(readings.containsKey(event));
    return "\"" + event + "\"," + readings.get(event);
  }
}
