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
 * @param path the path delay, if the test is a closed loop
 * @param previous a call that is run just before this one and is not judged, so that what it leaves
 *     behind in the UE shows
 * @param recorded present if the symbols come from a recording or a log. Until they do, the plan
 *     has no transmissions.
 */
public record SsPlan(
    int start,
    int ticks,
    List<SsConfig> configs,
    List<Transmission> transmissions,
    List<ExpectedShift> expected,
    @Nullable PathDelay path,
    @Nullable SsPlan previous,
    @Nullable RecordedCall recorded)
    implements Plan {
  private static final List<Quantity> COLUMNS =
      IntStream.rangeClosed(1, 6).mapToObj(ts -> new Quantity("TS" + ts, true)).toList();

  public SsPlan {
    configs = List.copyOf(configs);
    transmissions = List.copyOf(transmissions);
    expected = List.copyOf(expected);
    InvalidPlanException.checkRange("The first SFN'", start, 0, Procedure.SS.wrap() - 1);
    InvalidPlanException.checkRange("The number of sub-frames", ticks, 1, MAX_TICKS);
    SsPlanChecks.configs(start, ticks, configs);
    SsPlanChecks.transmissions(ticks, configs, transmissions);
    if (path != null) {
      SsPlanChecks.loop(configs, path);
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

  @Override
  public Optional<Plan> prelude() {
    return Optional.ofNullable(previous);
  }

  @Override
  public boolean awaitsRecording() {
    return recorded != null && transmissions.isEmpty();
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
    if (path != null) {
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
    return path == null ? Optional.empty() : Optional.of(new SsLoop(this, path));
  }
}
