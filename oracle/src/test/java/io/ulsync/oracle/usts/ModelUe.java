package io.ulsync.oracle.usts;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.choice.FrameDelay;
import java.util.function.IntUnaryOperator;

/** A UE for tests, with exact steps. It follows the text for the choices that it is given. */
public final class ModelUe {
  private static final long EIGHTH = Chips.UNITS_PER_EIGHTH;

  private final Declarations choices;
  private final IntUnaryOperator fachDelay;

  /** The choices are written as in "tab-phase=even fach-delay=8". A range is taken in turn. */
  public ModelUe(String text) {
    choices = declared(text);
    FrameDelay delay = Declaration.FACH_DELAY.in(choices);
    fachDelay = count -> delay.least() + count % (delay.most() - delay.least() + 1);
  }

  public static Declarations declared(String text) {
    Declarations declarations = Declarations.defaults();
    for (String choice : text.split(" ", -1)) {
      declarations =
          choice.isEmpty()
              ? declarations
              : declarations.with(choice.split("=", 2)[0], choice.split("=", 2)[1]);
    }
    return declarations;
  }

  public Trace run(Plan test) {
    UstsPlan plan = (UstsPlan) test;
    long[] moves = new long[plan.ticks() + 200];
    long[] steps = new long[moves.length];
    int tracksFrom = Declaration.TRACKS_AFTER_FACH.in(choices) ? Integer.MAX_VALUE : 0;
    for (int i = 0; i < plan.messages().size(); i++) {
      int acts = plan.messages().get(i).tick() + fachDelay.applyAsInt(i);
      moves[acts] += plan.messages().get(i).eighths() * EIGHTH;
      tracksFrom = Math.min(tracksFrom, acts);
    }
    for (UstsPlan.TpcField field : plan.fields()) {
      for (int tick = Math.max(field.tick(), tracksFrom);
          tick - field.tick() < field.count();
          tick++) {
        receive(field.frame(tick), tick, hasTab(plan, tick), moves, steps);
      }
    }
    Trace.Builder trace = Trace.builder(plan, 0, plan.ticks());
    long[] row = {0, 0};
    for (int tick = 0; tick < plan.ticks(); tick++) {
      row = new long[] {row[0] + moves[tick], row[1] + steps[tick]};
      trace.row(tick, row);
    }
    UstsCodes codes = plan.lastCodes();
    return trace
        .value("scrambling", codes.scrambling())
        .value("dpcch", codes.dpcch().index())
        .value("sf", codes.dpdch().sf())
        .value("dpdch", codes.dpdch().index())
        .build();
  }

  private void receive(String bits, int tick, boolean tab, long[] moves, long[] steps) {
    for (int slot = 0; slot < 15; slot++) {
      int sign = bits.charAt(slot) == '1' ? 1 : -1;
      if (tab && slot == 14) {
        FrameDelay delay = Declaration.TAB_DELAY.in(choices);
        for (int late = delay.least(); late <= delay.most(); late++) {
          moves[tick + late] += sign * EIGHTH / (delay.most() - delay.least() + 1);
        }
        sign = !Declaration.TAB_REPEATS_TPC.in(choices) ? 0 : bits.charAt(13) == '1' ? 1 : -1;
      }
      steps[tick + 1 + (slot + Declaration.TPC_DELAY.in(choices)) / 15] += sign;
    }
  }

  /** A UE that counts from its FACH message counts anew from each. */
  private boolean hasTab(UstsPlan plan, int tick) {
    String phase = Declaration.TAB_PHASE.text(choices);
    int message =
        plan.messages().stream()
            .mapToInt(UstsPlan.FachMessage::tick)
            .filter(sent -> sent <= tick)
            .max()
            .orElse(0);
    int count =
        switch (phase.split("-", 2)[0]) {
          case "bits" -> tick - plan.fields().get(0).tick();
          case "fach" -> tick - message;
          case "call" -> tick;
          default -> plan.start() + tick;
        };
    return count % 2 == (phase.equals("odd") || phase.endsWith("second") ? 1 : 0);
  }
}
