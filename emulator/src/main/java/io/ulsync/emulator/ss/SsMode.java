package io.ulsync.emulator.ss;

import io.ulsync.emulator.mode.Meter;
import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.Parameters;
import io.ulsync.emulator.mode.Refusal;
import io.ulsync.emulator.settings.Choices;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An SS test: its script, the UE that lives through it, and the trace. */
public final class SsMode implements Mode {
  private final SsBehaviour rules;
  private final SsProgram script;
  private final Meter meter;
  private final int start;
  private final List<Advances> trace = new ArrayList<>();
  private @Nullable SsUe ue;

  public SsMode(Choices settings, SsBehaviour rules, int start) {
    this.start = start;
    this.rules = rules;
    script = new SsProgram(settings, start);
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
    StringBuilder row = new StringBuilder().append((start + tick) % SsBehaviour.SFN_PERIOD);
    for (int ts = 1; ts <= 6; ts++) {
      row.append(',');
      if (sent.slots().contains(ts)) {
        row.append(meter.read(sent.of(ts), tick, ts));
      }
    }
    return row.toString();
  }
}
