package io.ulsync.analysis.diagnose.checks;

import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One configuration of an SS call, with what the reconfigurations up to it have changed. */
final class Stage {
  final SsConfig config;
  final List<Symbol> symbols;
  final List<Integer> slots;
  final @Nullable Stage previous;

  /** How many reconfigurations led here, and the tick after its last. */
  final int number;

  final int end;
  final int firstK;

  /** The distinct sets of {@link Alteration} bits of the reconfigurations so far. */
  final int[] alterations;

  /** A bit for each slot that the call began with, and for each that it has ever lost. */
  final int firstSlots;

  final int released;

  private final Map<Integer, List<Integer>> controlled = new HashMap<>();
  private @Nullable ToIntFunction<Stage> lastAsked;
  private int lastAnswer;

  private Stage(SsConfig config, int end, @Nullable Stage previous) {
    this.config = config;
    this.end = end;
    this.previous = previous;
    symbols = config.symbols();
    slots = config.uplinkSlots();
    if (previous == null) {
      number = 0;
      firstK = config.k();
      alterations = new int[0];
      firstSlots = slotBits();
      released = 0;
    } else {
      number = previous.number + 1;
      firstK = previous.firstK;
      int[] all = Arrays.copyOf(previous.alterations, previous.alterations.length + 1);
      all[all.length - 1] = Alteration.between(previous.config, config);
      alterations = Arrays.stream(all).distinct().toArray();
      firstSlots = previous.firstSlots;
      released = previous.released | (previous.slotBits() & ~slotBits());
    }
  }

  static List<Stage> of(SsPlan plan) {
    List<SsConfig> configs = plan.configs();
    List<Stage> stages = new ArrayList<>();
    for (int i = 0; i < configs.size(); i++) {
      int end = i + 1 < configs.size() ? configs.get(i + 1).tick() : plan.ticks();
      stages.add(new Stage(configs.get(i), end, i == 0 ? null : stages.get(i - 1)));
    }
    return stages;
  }

  private int slotBits() {
    int bits = 0;
    for (int ts : slots) {
      bits |= 1 << ts;
    }
    return bits;
  }

  /** The association repeats with the square of the number of slots. */
  List<Integer> controlledSlots(int sfn) {
    return controlled.computeIfAbsent(sfn % (slots.size() * slots.size()), config::controlledSlots);
  }

  /** Whether one reconfiguration so far made all of some alterations and none of others. */
  boolean altered(int made, int notMade) {
    for (int bits : alterations) {
      if ((bits & made) == made && (bits & notMade) == 0) {
        return true;
      }
    }
    return false;
  }

  /** All checks of a stage ask it the same thing in turn, so the last answer is kept. */
  @SuppressWarnings("ReferenceEquality")
  int answer(ToIntFunction<Stage> question) {
    if (question != lastAsked) {
      lastAnswer = question.applyAsInt(this);
      lastAsked = question;
    }
    return lastAnswer;
  }
}
