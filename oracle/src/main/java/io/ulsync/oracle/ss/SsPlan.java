package io.ulsync.oracle.ss;

import io.ulsync.oracle.BandListener;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.ClosedLoop;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.ExpectedShift;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.Judge;
import io.ulsync.oracle.PathDelay;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Rule;
import io.ulsync.oracle.internal.ss.SsRules;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An SS test. {@link SsScript} builds one.
 *
 * @param transmissions in the order of time for each channel, none overlapping or spanning a
 *     reconfiguration
 * @param commands for a {@link RecordedCall}, the plan has no transmissions until they are read
 */
public record SsPlan(
    CommandSource commands,
    int start,
    int ticks,
    List<SsConfig> configs,
    List<Transmission> transmissions,
    List<ExpectedShift> expected)
    implements Plan {
  private static final List<Quantity> COLUMNS =
      IntStream.rangeClosed(1, 6).mapToObj(ts -> new Quantity("TS" + ts, true)).toList();

  /** Where the commands of an SS test come from. */
  public sealed interface CommandSource
      permits CommandSource.Script, CommandSource.Loop, RecordedCall {
    /**
     * A call that is run just before the test and is not judged, so that what it leaves behind in
     * the UE shows.
     */
    default Optional<SsPlan> earlierCall() {
      return Optional.empty();
    }

    /** The scenario lists the commands. */
    record Script(Optional<SsPlan> earlierCall) implements CommandSource {}

    /** The cell derives the commands from the UE's timing, while the path delay changes. */
    record Loop(PathDelay path, Optional<SsPlan> earlierCall) implements CommandSource {}
  }

  public SsPlan {
    configs = List.copyOf(configs);
    transmissions = List.copyOf(transmissions);
    expected = List.copyOf(expected);
    InvalidPlanException.checkRange("The first SFN'", start, 0, Procedure.SS.wrap() - 1);
    InvalidPlanException.checkRange("The number of sub-frames", ticks, 1, MAX_TICKS);
    SsPlanChecks.configs(start, ticks, configs);
    SsPlanChecks.transmissions(ticks, configs, transmissions);
    if (commands instanceof CommandSource.Loop loop) {
      SsPlanChecks.loop(configs, loop.path());
    }
  }

  public SsPlan(
      int start,
      int ticks,
      List<SsConfig> configs,
      List<Transmission> transmissions,
      List<ExpectedShift> expected,
      @Nullable PathDelay path) {
    this(start, ticks, configs, transmissions, expected, path, null, null);
  }

  /** With the {@link CommandSource} in parts, as a run's folder stores it. */
  public SsPlan(
      int start,
      int ticks,
      List<SsConfig> configs,
      List<Transmission> transmissions,
      List<ExpectedShift> expected,
      @Nullable PathDelay path,
      @Nullable SsPlan previous,
      @Nullable RecordedCall recorded) {
    this(
        recorded != null
            ? recorded
            : path != null
                ? new CommandSource.Loop(path, Optional.ofNullable(previous))
                : new CommandSource.Script(Optional.ofNullable(previous)),
        start,
        ticks,
        configs,
        transmissions,
        expected);
  }

  /** The path delay; null unless the test is a closed loop. */
  public @Nullable PathDelay path() {
    return commands instanceof CommandSource.Loop loop ? loop.path() : null;
  }

  /** The {@link CommandSource#earlierCall}, or null. */
  public @Nullable SsPlan previous() {
    return commands.earlierCall().orElse(null);
  }

  /** Null unless the commands come from a recording or a log. */
  public @Nullable RecordedCall recorded() {
    return commands instanceof RecordedCall call ? call : null;
  }

  @Override
  public Optional<Plan> prelude() {
    return commands.earlierCall().map(Plan.class::cast);
  }

  @Override
  public boolean awaitsRecording() {
    return commands instanceof RecordedCall && transmissions.isEmpty();
  }

  public SsConfig configAt(int tick) {
    return SsPlanChecks.configAt(configs, tick);
  }

  @Override
  public Procedure procedure() {
    return Procedure.SS;
  }

  @Override
  public Set<Capability> needs() {
    Set<Capability> needs = EnumSet.of(Capability.SS);
    for (SsConfig config : configs) {
      for (DownlinkSlot slot : config.downlink()) {
        if (slot.sf() == 1) {
          needs.add(Capability.SF1);
        }
        if (slot.modulation() == Modulation.PSK8) {
          needs.add(Capability.PSK8);
        }
      }
    }
    if (commands instanceof CommandSource.Loop) {
      needs.add(Capability.HOLD);
    }
    prelude().ifPresent(before -> needs.addAll(before.needs()));
    return needs;
  }

  @Override
  public List<Quantity> columns() {
    return COLUMNS;
  }

  @Override
  public List<Quantity> values() {
    return List.of();
  }

  @Override
  public List<Rule> rules() {
    return SsRules.ALL;
  }

  @Override
  public Judge newJudge(Declarations declarations, BandListener bands) {
    return new AssumptionJudge(this, declarations, bands);
  }

  @Override
  public List<Integer> reconfigurations() {
    return configs.stream().skip(1).map(SsConfig::tick).toList();
  }

  @Override
  public Optional<ClosedLoop> closedLoop() {
    return commands instanceof CommandSource.Loop loop
        ? Optional.of(new SsLoop(this, loop.path()))
        : Optional.empty();
  }
}
