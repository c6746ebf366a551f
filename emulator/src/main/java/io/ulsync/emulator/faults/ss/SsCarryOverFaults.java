package io.ulsync.emulator.faults.ss;

import static io.ulsync.emulator.faults.ss.SsFaultKinds.stale;
import static io.ulsync.emulator.ss.SsMode.defect;

import io.ulsync.emulator.mode.Defect;
import io.ulsync.emulator.settings.Choices;
import io.ulsync.emulator.ss.Cctrch;
import io.ulsync.emulator.ss.Signalling;
import io.ulsync.emulator.ss.SsBehaviour;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Parts of a configuration that outlive a reconfiguration of a certain kind. */
final class SsCarryOverFaults {
  static final List<Defect> ALL =
      List.of(
          defect("8psk-never-left", "goes on decoding 8PSK on codes that return to QPSK")
              .by(cctrch((old, c) -> c.withBits(Math.max(old.bits(), c.bits())))),
          defect("nss-never-lowered", "takes a new NSS for the same codes only if it is larger")
              .by(cctrch((old, c) -> c.withNss(Math.max(old.nss(), c.nss())))),
          defect("nrm-never-raised", "does not return to channels that rate matching gives back")
              .by(cctrch((old, c) -> c.withNrm(Math.min(old.nrm(), c.nrm())))),
          defect("stale-code-order", "keeps the old sequence numbers p when it keeps its codes")
              .by(cctrch((old, c) -> c.withCodes(old.codes()))),
          defect("ss-never-switched-off", "goes on reading SS on codes that no longer carry any")
              .by(cctrch((old, c) -> c.ss() == 0 ? c.withSs(old.ss()) : c)),
          defect("stale-sf1-symbols", "misses a change between one and 16 SS symbols at SF 1")
              .by(cctrch((old, c) -> old.ss() > 0 && c.ss() > 0 ? c.withSs(old.ss()) : c)),
          defect(
                  "downlink-same-count",
                  "takes a new downlink only if the number of SS symbols changes")
              .by(
                  stale(
                      (old, next) ->
                          symbolCount(old) == symbolCount(next)
                              ? next.withDownlink(old.downlink())
                              : next)),
          defect("uplink-same-count", "takes new uplink slots only if their number changes")
              .by(
                  stale(
                      (old, next) ->
                          old.slots().size() == next.slots().size()
                              ? next.withUplink(old.uplink())
                              : next)),
          defect(
                  "ts0-never-released",
                  "goes on reading SS in TS0 after its channels there are released")
              .by(
                  stale(
                      (old, next) ->
                          inTs0(next).isEmpty()
                              ? next.withDownlink(
                                  Stream.concat(inTs0(old).stream(), next.downlink().stream())
                                      .toList())
                              : next)),
          defect("m-alone-ignored", "overlooks a reconfiguration that changes nothing but M")
              .by(
                  stale(
                      (old, next) ->
                          sameChannels(old, next) && old.k() == next.k()
                              ? next.withM(old.m())
                              : next)),
          defect("k-lost-with-m", "takes only M when k and M change and its channels do not")
              .by(
                  stale(
                      (old, next) ->
                          sameChannels(old, next) && old.m() != next.m()
                              ? next.withK(old.k())
                              : next)),
          defect("k-lost-with-modulation", "keeps the old k when a slot changes its modulation")
              .by(stale((old, next) -> remodulated(old, next) ? next.withK(old.k()) : next)));

  private SsCarryOverFaults() {}

  private static boolean sameChannels(Signalling old, Signalling next) {
    return old.downlink().equals(next.downlink()) && old.uplink().equals(next.uplink());
  }

  private static boolean remodulated(Signalling old, Signalling next) {
    return next.downlink().stream()
        .anyMatch(
            c -> old.downlink().stream().anyMatch(o -> o.ts() == c.ts() && o.bits() != c.bits()));
  }

  private static List<Cctrch> inTs0(Signalling config) {
    return config.downlink().stream().filter(c -> c.ts() == 0).toList();
  }

  private static int symbolCount(Signalling config) {
    return new SsBehaviour(Choices.DEFAULTS).symbols(config.downlink()).size();
  }

  /** Mixes old and new in each CCTrCH that keeps its slot, its SF and its set of codes. */
  private static SsBehaviour.Factory cctrch(BinaryOperator<Cctrch> adopted) {
    return stale(
        (old, next) ->
            next.withDownlink(
                next.downlink().stream()
                    .map(c -> predecessor(old, c).map(was -> adopted.apply(was, c)).orElse(c))
                    .toList()));
  }

  private static Optional<Cctrch> predecessor(Signalling old, Cctrch next) {
    return old.downlink().stream()
        .filter(c -> c.ts() == next.ts() && c.sf() == next.sf())
        .filter(c -> Set.copyOf(c.codes()).equals(Set.copyOf(next.codes())))
        .findFirst();
  }
}
