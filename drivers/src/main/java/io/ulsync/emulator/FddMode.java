package io.ulsync.emulator;

import java.util.EnumMap;
import java.util.Map;

/** An FDD channel timing test: the parameters, and the events of the last frame that ran. */
final class FddMode implements Mode {
  private final FddRules rules;
  private final Meter meter;
  private final Map<FddEvent, Long> readings = new EnumMap<>(FddEvent.class);
  private boolean changed = true;

  FddMode(UeSettings settings, int start) {
    rules = Fault.rules(settings, FddRules.class, FddRules::new);
    meter = new Meter(settings, start);
  }

  @Override
  public long tickNanos() {
    return 10_000_000;
  }

  @Override
  public void setUp(String command, Parameters parameters, int now) {
    Refusal.WRONG_STATE.unless(command.equals("%FDSET="));
    FddParameter parameter = parameters.name(FddParameter.values());
    int value = parameters.number(0, parameter.max);
    parameters.end();
    Refusal.BAD_PARAMETER.unless(parameter != FddParameter.TTI || value == 2 || value == 10);
    rules.set(parameter, value);
    changed = true;
  }

  @Override
  public void run(int tick) {
    if (changed) {
      int column = 0;
      for (FddEvent event : FddEvent.values()) {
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
  String event(Parameters parameters) {
    FddEvent event = parameters.name(FddEvent.values());
    parameters.end();
    Refusal.WRONG_STATE.unless(readings.containsKey(event));
    return "\"" + event + "\"," + readings.get(event);
  }
}
