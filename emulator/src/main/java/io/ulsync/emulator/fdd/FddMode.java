package io.ulsync.emulator.fdd;

import io.ulsync.emulator.mode.Meter;
import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.settings.Choices;
import java.util.EnumMap;
import java.util.Map;

/** An FDD channel timing test: the parameters, and the events of the last frame that ran. */
public final class FddMode implements Mode {
  private final FddBehaviour rules;
  private final Meter meter;
  private final Map<TimedEvent, Long> readings = new EnumMap<>(TimedEvent.class);
  private boolean changed = true;

  public FddMode(Choices settings, FddBehaviour rules, int start) {
    this.rules = rules;
    meter = new Meter(settings, start);
  }

  @Override
  public long tickNanos() {
    return 10_000_000;
  }

  @Override
  public void setUp(String command, Parameters parameters, int now) {
    Refusal.WRONG_STATE.unless(command.equals("%FDSET="));
    TimingParameter parameter = parameters.name(TimingParameter.values());
    int value = parameters.number(0, parameter.max);
    parameters.end();
    Refusal.BAD_PARAMETER.unless(parameter != TimingParameter.TTI || value == 2 || value == 10);
    rules.set(parameter, value);
    changed = true;
  }

  @Override
  public void run(int tick) {
    if (changed) {
      int column = 0;
      for (TimedEvent event : TimedEvent.values()) {
        readings.put(event, meter.read(rules.time(event), tick, column++));
      }
      changed = false;
    }
  }

  @Override
  public String row(int tick) {
    throw Refusal.WRONG_STATE.exception();
  }

  /** The fields of the reply to %FDGET. */
  public String event(Parameters parameters) {
    TimedEvent event = parameters.name(TimedEvent.values());
    parameters.end();
    Refusal.WRONG_STATE.unless(readings.containsKey(event));
    return "\"" + event + "\"," + readings.get(event);
  }
}
