package io.ulsync.radio.tdscdma.call;

import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Procedure;
import io.ulsync.oracle.ReasonCode;
import io.ulsync.oracle.Trace;
import io.ulsync.oracle.call.CallFit;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.call.ObservedCall;
import io.ulsync.oracle.call.PhaseAmbiguity;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.radio.tdscdma.trace.BurstReadings;
import io.ulsync.radio.tdscdma.trace.Reception;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The configuration that a recorded call seems to have.
 *
 * @param steps how many moves of the UE the guesses of k and M rest on
 * @param stepSize their median, in chips
 * @param otherK the other values of k that the moves fit
 * @param otherM the other values of M that the call fits
 * @param plain whether it has the first layout of {@link Layouts#guesses}, which is the likeliest
 * @param fits whether the UE keeps to the rules under this configuration
 */
public record CallGuess(
    SsConfig config,
    int steps,
    double stepSize,
    List<Integer> otherK,
    List<Integer> otherM,
    boolean plain,
    boolean fits) {

  /** Each guess is tried on at most 20 s of the call, to save time. Tuned. */
  private static final int TRIAL_SUBFRAMES = 4000;

  /** The least move that counts as a step: half of the shortest step, which is 1/9 chip. */
  private static final double MIN_STEP_CHIPS = 1 / 18.0;

  /** A configuration that fits, with the number of steps that the UE had to make under it. */
  private record Fitting(SsConfig config, long compulsorySteps) {}

  /**
   * Guesses from the longest piece of the call.
   *
   * @param reception one with a cell
   * @throws OtherCallException if it holds no call with both directions
   */
  public static CallGuess of(Reception reception) {
    if (!reception.cell().downlink()) {
      throw new OtherCallException(Judgement.of(ReasonCode.NO_DOWNLINK).reason());
    }
    List<Integer> active = List.copyOf(CallExtent.uplinkSlots(reception.survey()));
    List<Integer> uplink = new CallExtent(reception, active, Set.of(), null).usualSlots();
    CallExtent extent = new CallExtent(reception, uplink, Set.of(), null);
    if (uplink.isEmpty() || extent.pieces().isEmpty()) {
      throw new OtherCallException(
          "The recording has no uplink bursts to follow. Check that the call is up, and that the"
              + " recorder gets the UE's signal.");
    }
    DownlinkScan scan = new DownlinkScan(reception, extent, List.of());
    List<SsConfig> layouts =
        new Layouts(scan)
            .guesses().stream()
                .map(downlink -> new SsConfig(0, 1, 1, downlink, List.of(uplink)))
                .toList();
    if (layouts.isEmpty()) {
      throw new OtherCallException(
          "No downlink channel is found while the UE sends. Raise the downlink's level.");
    }
    CallExtent.Piece longest = extent.pieces().get(0);
    SsPlan whole = scan.read(layouts.get(0), longest).plan(OptionalInt.empty());
    return of(scan, layouts, longest, new BurstReadings(reception, whole, longest.first()));
  }

  private static CallGuess of(
      DownlinkScan scan, List<SsConfig> layouts, CallExtent.Piece piece, BurstReadings readings) {
    Trace trace = readings.trace();
    Declarations declarations = readings.facts(null).applyTo(Declarations.defaults());
    double errorChips = (double) declarations.uncertainty().units() / Chips.UNITS_PER_CHIP;
    TreeMap<Integer, List<Double>> moves =
        moves(trace, layouts.get(0).uplinkSlots(), Math.max(MIN_STEP_CHIPS, 1.5 * errorChips));
    List<Double> sizes = moves.values().stream().flatMap(List::stream).sorted().toList();
    double size = sizes.isEmpty() ? 1 / 8.0 : sizes.get(sizes.size() / 2);
    List<Integer> ks = stepSizes(size, errorChips);
    List<Integer> ms = periods(List.copyOf(moves.keySet()));
    // A call box may be quiet for long, so the guesses are tried from just before the first step.
    int from = moves.isEmpty() ? 0 : Math.max(0, moves.firstKey() - 4 * SsConfig.MAX_K_AND_M);
    int to = (int) Math.min(piece.ticks(), from + TRIAL_SUBFRAMES);
    Function<SsConfig, ObservedCall> read =
        layout -> {
          HeardWords words = scan.read(layout, piece);
          PhaseAmbiguity phases = new PhaseAmbiguity(HeardWords.counts(List.of(words)));
          return new ObservedCall(words.turned(phases.likeliest()).plan(OptionalInt.empty()), trace)
              .cut(from, to);
        };
    SsConfig plain = with(layouts.get(0), ks.get(0), ms.get(0));
    List<Fitting> fitting = fitting(read.apply(plain), ks, ms, declarations);
    if (fitting.isEmpty()) {
      // With more SS symbols, commands disagree more often, and then even a faulty UE fits. So
      // another layout is accepted only if it still makes half of the steps compulsory.
      long steps = moves.subMap(from, to).values().stream().mapToLong(List::size).sum();
      long enough =
          Math.min(steps, CallFit.of(read.apply(plain), declarations).compulsorySteps()) / 2;
      fitting =
          layouts.stream()
              .skip(1)
              .map(layout -> fitting(read.apply(layout), ks, ms, declarations))
              .filter(found -> found.stream().anyMatch(each -> each.compulsorySteps() > enough))
              .findFirst()
              .orElse(List.of());
    }
    // A longer period than the true one may fit, but only by leaving the UE more choice.
    SsConfig best =
        fitting.stream()
            .max(Comparator.comparingLong(Fitting::compulsorySteps))
            .map(Fitting::config)
            .orElse(plain);
    List<Integer> otherM =
        fitting.stream()
            .map(each -> each.config().m())
            .filter(m -> m != best.m())
            .distinct()
            .sorted()
            .toList();
    return new CallGuess(
        best,
        sizes.size(),
        size,
        ks.stream().filter(k -> k != best.k()).sorted().toList(),
        otherM,
        best.downlink().equals(layouts.get(0).downlink()),
        !fitting.isEmpty());
  }

  private static SsConfig with(SsConfig layout, int k, int m) {
    return new SsConfig(0, k, m, layout.downlink(), layout.uplink());
  }

  private static List<Fitting> fitting(
      ObservedCall call, List<Integer> ks, List<Integer> ms, Declarations declarations) {
    return ks.stream()
        .flatMap(k -> ms.stream().map(m -> call.under(with(call.config(), k, m))))
        .filter(each -> CallFit.anyFits(each, declarations))
        .map(each -> new Fitting(each.config(), CallFit.of(each, declarations).compulsorySteps()))
        .toList();
  }

  /** The sizes of the steps, in chips, by the tick that they lead into. */
  private static TreeMap<Integer, List<Double>> moves(
      Trace trace, List<Integer> slots, double least) {
    TreeMap<Integer, List<Double>> moves = new TreeMap<>();
    for (int tick = 1; tick < trace.to(); tick++) {
      for (int ts : slots) {
        long before = trace.reading(tick - 1, ts - 1);
        long after = trace.reading(tick, ts - 1);
        double size = Math.abs((double) (after - before)) / Chips.UNITS_PER_CHIP;
        if (before != Trace.MISSING && after != Trace.MISSING && size > least) {
          moves.computeIfAbsent(tick, unused -> new ArrayList<>()).add(size);
        }
      }
    }
    return moves;
  }

  /** The nearest k, and then the others whose tolerance of k/9 to k/7 chip takes such a step. */
  private static List<Integer> stepSizes(double size, double errorChips) {
    List<Integer> nearest =
        IntStream.rangeClosed(1, SsConfig.MAX_K_AND_M)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> Math.abs(k / 8.0 - size)))
            .toList();
    List<Integer> taking =
        nearest.stream()
            .filter(k -> size + errorChips >= k / 9.0 && size - errorChips <= k / 7.0)
            .toList();
    return taking.isEmpty() ? nearest.subList(0, 1) : taking;
  }

  /** The values of M that divide the gaps between steps, the largest first. */
  private static List<Integer> periods(List<Integer> ticks) {
    if (ticks.size() < 2) {
      return IntStream.rangeClosed(1, ticks.isEmpty() ? 1 : SsConfig.MAX_K_AND_M).boxed().toList();
    }
    int[] gaps =
        IntStream.range(1, ticks.size()).map(i -> ticks.get(i) - ticks.get(i - 1)).toArray();
    // Each wrap of SFN' may cut one period short.
    long wraps = ticks.size() < 4 ? 0 : 1 + IntStream.of(gaps).sum() / Procedure.SS.wrap();
    return IntStream.iterate(SsConfig.MAX_K_AND_M, m -> m > 0, m -> m - 1)
        .filter(m -> IntStream.of(gaps).filter(gap -> gap % m != 0).count() <= wraps)
        .boxed()
        .toList();
  }
}
