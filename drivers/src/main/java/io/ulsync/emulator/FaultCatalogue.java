package io.ulsync.emulator;

import java.util.List;

/** Gathers the faults of every theme. */
final class FaultCatalogue {
  static final List<Fault> ALL =
      List.of(
          Fault.ss(
              "per-frame",
              "counts symbols per frame (the text before CR 122)",
              s ->
                  new SsRules(s) {
                    @Override
                    int ulPos(int sfn, int symbols, int ssPos, int slots) {
                      return super.ulPos(sfn, 2 * symbols, ssPos, 2 * slots) % slots;
                    }
                  }),
          Fault.ss(
              "stale-k",
              "keeps the first k for the whole call",
              s ->
                  new SsRules(s) {
                    @Override
                    SsConfig reconfigure(SsConfig old, SsConfig next) {
                      return next.withK(old.k());
                    }
                  }));

  private FaultCatalogue() {}
}
