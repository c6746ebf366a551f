package io.ulsync.analysis.explore;

import io.ulsync.analysis.explore.Draft.Phase;
import io.ulsync.oracle.InvalidPlanException;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Makes a failing test simpler, one change at a time, for as long as it still fails. */
final class Shrinker {
  /** Each try costs bench time. */
  private static final int MAX_TRIES = 1000;

  private Shrinker() {}

  static Draft shrink(Draft failing, Predicate<Draft> fails) {
    Set<Draft> tried = new HashSet<>(Set.of(failing));
    Predicate<Draft> better =
        draft -> tried.size() < MAX_TRIES && tried.add(draft) && fails.test(draft);
    Draft best = failing;
    for (Optional<Draft> next = Optional.of(failing); next.isPresent(); ) {
      best = next.get();
      next = candidates(best).stream().filter(better).findFirst();
    }
    return best;
  }

  /** Simpler tests, with the largest changes first. */
  private static List<Draft> candidates(Draft draft) {
    List<Draft> drafts = new ArrayList<>();
    List<Phase> phases = draft.phases();
    for (int i = 0; i < phases.size() && phases.size() > 1; i++) {
      drafts.add(new Draft(draft.start(), without(phases, i)));
    }
    IntStream.of(0, draft.start() % 2, draft.start() % 72, draft.start() / 2)
        .filter(start -> start < draft.start())
        .forEach(start -> drafts.add(new Draft(start, phases)));
    List<UnaryOperator<Phase>> changes = changes(phases.get(0).config());
    for (UnaryOperator<Phase> change : changes) {
      changed(draft, phase -> true, change).ifPresent(drafts::add);
    }
    for (UnaryOperator<Phase> change : changes) {
      IntStream.range(0, phases.size())
          .forEach(i -> changed(draft, phase -> phase == i, change).ifPresent(drafts::add));
    }
    return drafts;
  }

  private static Optional<Draft> changed(
      Draft draft, Predicate<Integer> which, UnaryOperator<Phase> change) {
    try {
      List<Phase> phases = new ArrayList<>(draft.phases());
      for (int i = 0; i < phases.size(); i++) {
        phases.set(i, which.test(i) ? change.apply(phases.get(i)) : phases.get(i));
      }
      return Optional.of(new Draft(draft.start(), phases));
    } catch (InvalidPlanException e) {
      // Not every simplification is a call that a network could set up.
      return Optional.empty();
    }
  }

  private static List<UnaryOperator<Phase>> changes(SsConfig first) {
    List<UnaryOperator<Phase>> changes = new ArrayList<>();
    changes.add(Shrinker::withPlainDownlink);
    changes.add(phase -> withDownlink(phase, first.downlink()));
    changes.add(phase -> withUplink(phase, first.uplink()));
    changes.add(phase -> withUplink(phase, List.of(phase.config().uplinkSlots())));
    changes.add(phase -> withStep(phase, first.k(), first.m()));
    for (int i = 5; i >= 0; i--) {
      int index = i;
      changes.add(
          phase -> withUplink(phase, List.of(without(phase.config().uplinkSlots(), index))));
      changes.add(phase -> withDownlink(phase, without(phase.config().downlink(), index)));
      changes.add(phase -> withSlots(phase, slot -> withoutCode(slot, index)));
    }
    changes.add(phase -> withSlots(phase, Shrinker::inQpsk));
    changes.add(phase -> withOneCommand(phase, Command.UP));
    changes.add(phase -> withOneCommand(phase, Command.DOWN));
    changes.add(phase -> withStep(phase, phase.config().k(), 1));
    changes.add(phase -> withStep(phase, (phase.config().k() + 1) / 2, phase.config().m()));
    changes.add(phase -> withStep(phase, phase.config().k(), phase.config().m() - 1));
    changes.add(phase -> new Phase(phase.config(), phase.orders(), (phase.count() + 1) / 2));
    changes.add(phase -> new Phase(phase.config(), phase.orders(), Math.max(1, phase.count() - 1)));
    return changes;
  }

  private static DownlinkSlot withoutCode(DownlinkSlot slot, int index) {
    List<Integer> codes = slot.codes().size() < 2 ? slot.codes() : without(slot.codes(), index);
    int nrm = Math.min(slot.nrm(), codes.size());
    return new DownlinkSlot(
        slot.ts(), slot.sf(), slot.modulation(), slot.ss(), slot.nss(), nrm, codes);
  }

  private static DownlinkSlot inQpsk(DownlinkSlot slot) {
    return new DownlinkSlot(
        slot.ts(), slot.sf(), Modulation.QPSK, slot.ss(), slot.nss(), slot.nrm(), slot.codes());
  }

  private static Phase withPlainDownlink(Phase phase) {
    int ts = phase.config().uplinkSlots().contains(6) ? 0 : 6;
    return withDownlink(phase, List.of(Drafts.plain(ts, Modulation.QPSK)));
  }

  private static Phase withOneCommand(Phase phase, Command command) {
    Map<Integer, Command> one = Map.of(phase.config().uplinkSlots().get(0), command);
    return phase.orders().size() == 1 ? phase : new Phase(phase.config(), one, phase.count());
  }

  private static Phase withSlots(Phase phase, UnaryOperator<DownlinkSlot> change) {
    return withDownlink(phase, phase.config().downlink().stream().map(change).toList());
  }

  private static Phase withDownlink(Phase phase, List<DownlinkSlot> downlink) {
    SsConfig old = phase.config();
    SsConfig config = new SsConfig(0, old.k(), old.m(), downlink, old.uplink());
    return new Phase(config, phase.orders(), phase.count());
  }

  private static Phase withUplink(Phase phase, List<List<Integer>> uplink) {
    SsConfig config =
        new SsConfig(0, phase.config().k(), phase.config().m(), phase.config().downlink(), uplink);
    Map<Integer, Command> orders = new TreeMap<>(phase.orders());
    orders.keySet().retainAll(config.uplinkSlots());
    return new Phase(config, orders, phase.count());
  }

  private static Phase withStep(Phase phase, int k, int m) {
    SsConfig config = new SsConfig(0, k, m, phase.config().downlink(), phase.config().uplink());
    return new Phase(config, phase.orders(), phase.count());
  }

  private static <T> List<T> without(List<T> list, int index) {
    return IntStream.range(0, list.size()).filter(i -> i != index).mapToObj(list::get).toList();
  }
}
