package io.ulsync.emulator.ss;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.mode.Meter;
import io.ulsync.emulator.mode.Mode;
import io.ulsync.emulator.mode.ModeType;
import io.ulsync.emulator.settings.Choices;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An SS test: its script, the UE that lives through it, and the trace. */
public final class SsMode implements Mode {
  public static final ModeType<SsMode> TYPE =
      new ModeType<>(
          "SS",
          SsBehaviour.SFN_PERIOD,
          SsMode.class,
          SsMode::new,
          Map.of(
              "%SSCFG=", (mode, parameters, now) -> mode.script.open(parameters, now),
              "%SSDL=", (mode, parameters, now) -> mode.script.addDownlink(parameters, now),
              "%SSUL=", (mode, parameters, now) -> mode.script.addUplink(parameters, now),
              "%SSTX=", (mode, parameters, now) -> mode.script.addSymbols(parameters, now)),
          Map.of());

  private final SsBehaviour rules;
  private final SsProgram script;
  private final Meter meter;
  private final int start;
  private final List<Advances> trace = new ArrayList<>();
  private @Nullable SsUe ue;

  private SsMode(Design design, int start) {
    Choices settings = design.settings();
    this.start = start;
    rules = design.behaviour(SsBehaviour.class, SsBehaviour::new);
    script = new SsProgram(settings, start);
    meter = new Meter(settings, start);
  }

  public static Defect.Named<SsBehaviour> defect(String name, String description) {
    return new Defect.Named<>(name, TYPE.name(), description);
  }

  @Override
  public long tickNanos() {
    return 5_000_000;
  }

  @Override
  public void succeed(Mode previous) {
    rules.succeed(((SsMode) previous).rules);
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
