package io.ulsync.emulator.ss;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** The commands that each uplink slot has received and that an update may still look at. */
final class SsInbox {
  private Map<Integer, Deque<SsCommand>> bySlot = new HashMap<>();

  void add(int ts, SsCommand command) {
    bySlot.computeIfAbsent(ts, unused -> new ArrayDeque<>()).add(command);
  }

  /** The commands in either span, oldest first. */
  List<SsCommand> within(int ts, SsWindow window) {
    List<SsCommand> commands = new ArrayList<>();
    Deque<SsCommand> all = bySlot.get(ts);
    if (all != null) {
      for (SsCommand command : all) {
        if (command.position() > window.start() && command.position() <= window.end()) {
          commands.add(command);
        }
      }
    }
    return commands;
  }

  void forgetUpTo(int position) {
    for (Deque<SsCommand> commands : bySlot.values()) {
      while (!commands.isEmpty() && commands.getFirst().position() <= position) {
        commands.removeFirst();
      }
    }
  }

  void handOver(IntUnaryOperator heir) {
    Map<Integer, Deque<SsCommand>> old = bySlot;
    bySlot = new HashMap<>();
    old.forEach((ts, commands) -> commands.forEach(command -> add(heir.applyAsInt(ts), command)));
  }
}
