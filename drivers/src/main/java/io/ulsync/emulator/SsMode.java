package io.ulsync.emulator;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An SS test: its script, the UE that lives through it, and the trace. */
final class SsMode implements Mode {
  private final SsRules rules;
  private final SsScript script;
  private final Meter meter;
  private final int start;
  private final List<Advances> trace = new ArrayList<>();
  private @Nullable SsUe ue;

  SsMode(UeSettings settings, int start) {
    this.start = start;
    rules = Fault.rules(settings, SsRules.class, SsRules::new);
    script = new SsScript(settings, start);
    meter = new Meter(settings, start);
  }

  @Override
  public long tickNanos() {
    return 5_000_000;
  }

  @Override
  public void setUp(String command, Parameters parameters, int now) {
    switch (command) {
      case "%SSCFG=" -> script.open(parameters, now);
      case "%SSDL=" -> script.addDownlink(parameters, now);
      case "%SSUL=" -> script.addUplink(parameters, now);
      case "%SSTX=" -> script.addSymbols(parameters, now);
      default -> throw Refusal.WRONG_STATE.exception();
    }
  }

  @Override
  public void checkComplete(int now) {
    script.checkComplete(now);
  }

  @Override
  public void run(int tick) {
    if (ue == null) {
      ue = new SsUe(rules, script, start);
    }
    trace.add(ue.run(tick));
  }

  @Override
  public String row(int tick) {
    Advances sent = trace.get(tick);
    StringBuilder row = new StringBuilder().append((start + tick) % SsRules.SFN_PERIOD);
    for (int ts = 1; ts <= 6; ts++) {
      row.append(',');
      if (sent.slots().contains(ts)) {
        row.append(meter.read(sent.of(ts), tick, ts));
      }
    }
    return row.toString();
  }
}
