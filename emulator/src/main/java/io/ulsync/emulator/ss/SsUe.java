package io.ulsync.emulator.ss;

import java.util.List;

/** Layer 1 of a 1.28 Mcps TDD UE: the state that the SS rules act on, sub-frame by sub-frame. */
final class SsUe {
  private static final int LONGEST_SPAN = 7 * 8;

  private final SsBehaviour rules;
  private final SsProgram script;
  private final int start;
  private final SsInbox inbox = new SsInbox();
  private int nextConfig = 1;
  private Signalling config;
  private List<SsSymbol> symbols;
  private List<Integer> numberedSlots;
  private Advances advances;
  private int previousEnd = -1;

  SsUe(SsBehaviour rules, SsProgram script, int start) {
    this.rules = rules;
    this.script = script;
    this.start = start;
    config = rules.understand(script.configs().get(0));
    symbols = rules.symbols(config.downlink());
    numberedSlots = rules.numberedSlots(config);
    advances = rules.initialAdvances(config.slots());
  }

  /** Runs one sub-frame, and returns what was sent in it. */
  Advances run(int tick) {
    Signalling old = config;
    Advances before = advances;
    boolean reconfigured = reconfigure(tick);
    receive(tick);
    int end = 7 * tick - rules.latency();
    if (rules.updateDue(start, tick, config)) {
      update(before, end, config.m(), false);
      previousEnd = end;
      inbox.forgetUpTo(end - LONGEST_SPAN);
    } else if (reconfigured && rules.makesOldUpdate() && rules.updateDue(start, tick, old)) {
      update(before, end, old.m(), true);
    }
    return rules.transmit(tick, advances);
  }

  private boolean reconfigure(int tick) {
    List<Signalling> configs = script.configs();
    if (nextConfig == configs.size() || rules.activationTick(configs.get(nextConfig)) > tick) {
      return false;
    }
    List<Integer> oldSlots = config.slots();
    config = rules.reconfigure(config, rules.understand(configs.get(nextConfig++)));
    List<Integer> slots = config.slots();
    symbols = rules.symbols(config.downlink());
    numberedSlots = rules.numberedSlots(config);
    advances = rules.reallocate(advances, slots);
    inbox.handOver(ts -> rules.heir(ts, oldSlots, slots));
    return true;
  }

  private void receive(int tick) {
    int sfn = rules.sfn(start, tick, config);
    for (int i = 0; i < symbols.size(); i++) {
      SsSymbol symbol = symbols.get(i);
      int ulPos = rules.ulPos(sfn, symbols.size(), rules.ssPos(symbols, i), numberedSlots.size());
      int move = rules.command(symbol, script.word(symbol, tick));
      if (ulPos >= 0 && ulPos < numberedSlots.size()) {
        SsCommand command =
            new SsCommand(tick, rules.position(tick, symbol.ts()), move, config.k());
        inbox.add(numberedSlots.get(ulPos), command);
        rules.received(numberedSlots.get(ulPos), command);
      }
    }
  }

  /** {@code owed}: whether this is the update of the configuration that has just ended. */
  private void update(Advances before, int end, int m, boolean owed) {
    SsWindow window =
        new SsWindow(end, end - rules.spanLength(m), previousEnd, config.tick(), owed);
    // Rule 14 takes the deviation from the tick before, which says nothing of a new set of slots.
    boolean sameSlots = before.slots().equals(advances.slots());
    for (int ts : advances.slots()) {
      Ballot ballot = rules.ballot(rules.waiting(ts, inbox.within(ts, window), window), window);
      int move = rules.combine(ts, ballot);
      if (move == SsCommand.NOTHING) {
        continue;
      }
      int k = rules.stepK(config, ballot, move);
      long step = rules.step(k, move);
      boolean held = sameSlots && rules.skips(before, ts, step, Math.min(k, config.k()));
      long made = held ? rules.partOf(before, ts, step, k) : step;
      if (!held || made != 0) {
        advances = rules.move(advances, ts, made);
      }
    }
  }
}
