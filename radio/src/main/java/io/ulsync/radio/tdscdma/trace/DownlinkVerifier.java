package io.ulsync.radio.tdscdma.trace;

import io.ulsync.oracle.Finding;
import io.ulsync.oracle.ss.Air;
import io.ulsync.oracle.ss.Command;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.Transmission;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.reception.SoftSymbol;
import io.ulsync.radio.tdscdma.signal.Constellation;
import io.ulsync.radio.tdscdma.trace.PlannedWords.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** How far the downlink proves that a violation was the UE's own. */
final class DownlinkVerifier {
  /** The log-odds on the planned word, against each other command, that prove it. */
  private static final double PROOF = 7;

  /** A jump of fewer standard deviations than this may hide in the downlink's noise. */
  static final double HIDDEN = 8;

  /** The most chips that a reflection shifts a timing by, for each unit of its amplitude. */
  private static final double BIAS = 0.45;

  /** One that is very close to the burst cannot be seen at all. */
  private static final double LEAST_BIAS = 0.02;

  private final Reception reception;
  private final PlannedWords words;
  private final Alignment found;

  DownlinkVerifier(Reception reception, PlannedWords words, Alignment found) {
    this.reception = reception;
    this.words = words;
    this.found = found;
  }

  List<String> notes(ReceptionSummary.Cell cell) {
    List<String> notes = new ArrayList<>();
    turned()
        .forEach(
            lane ->
                notes.add(
                    words.lanes().get(lane)
                        + " is turned by a constant "
                        + 90 * found.turn(lane)
                        + " degrees. That is taken as its multiplier, since the table in use is"
                        + " only recalled."));
    if (found.reversed() != cell.rotationReversed()) {
      notes.add(
          "The words are found only if the scrambling code turns the other way from SYNC-DL.");
    }
    return notes;
  }

  private IntStream turned() {
    return IntStream.range(0, words.lanes().size()).filter(lane -> found.turn(lane) != 0);
  }

  /** Why a FAIL may be the bench's or the recorder's, if it may. */
  Optional<String> doubt(Suspect suspect, BurstReadings readings, ReceptionSummary.Cell cell) {
    if (found.reversed() != cell.rotationReversed()) {
      return Optional.of(
          "The words are on the scenario's codes only if the scrambling code turns the other way"
              + " from SYNC-DL, so the bench may have used code k + 8 for code k. Check the"
              + " generator's codes.");
    }
    BitSet faint = faintWords();
    BitSet all = new BitSet();
    all.or(faint);
    all.or(readings.unconfirmed());
    boolean early = readings.callWasUp();
    if (suspect.judgement().findings().stream()
        .allMatch(
            finding ->
                near(suspect, finding, all)
                    || (early
                        && (!suspect.isLocal(finding)
                            || finding.tick() <= suspect.memory() / 2)))) {
      Finding first = suspect.judgement().findings().get(0);
      return Optional.of(
          near(suspect, first, faint)
              ? "The downlink is too noisy to prove the commands before each violation. Raise its"
                  + " level."
              : near(suspect, first, all)
                  ? "Samples may have been lost just before the violation, where the downlink ends"
                      + " or jumps. Record for longer after the test."
                  : "The call was up before the test, and its earlier commands may have caused the"
                      + " violation. Begin the call with the test.");
    }
    Optional<String> leeway =
        leeway(
            readings.clockNoise(),
            cell,
            chips -> !suspect.widened(chips).fails(),
            chips -> !suspect.repaired((tick, column) -> chips).fails());
    if (leeway.isPresent()) {
      return leeway;
    }
    return obeysAsSent(suspect)
        ? Optional.of(
            "A code is turned, and the UE follows the words as they were received. Either the bench"
                + " sent other commands, or the recalled multiplier is wrong. Use a scenario with"
                + " up, down and do nothing on that code.")
        : Optional.empty();
  }

  /** See {@link TimedSpan#doubt}. */
  static Optional<String> leeway(
      double clockNoise,
      ReceptionSummary.Cell cell,
      DoublePredicate fitsWidened,
      DoublePredicate fitsShifted) {
    double hidden = HIDDEN * clockNoise;
    if (hidden > 1 / cell.samplesPerChip() && fitsWidened.test(hidden / 2)) {
      return Optional.of(
          "The downlink is too noisy to rule out a few lost samples, which could explain the"
              + " violation. Raise its level.");
    }
    double bias = Math.max(LEAST_BIAS, BIAS * Math.sqrt(cell.reflectionPower()));
    if (DoubleStream.of(-bias, bias).anyMatch(fitsShifted)) {
      return Optional.of(
          "The violation is at an end of the advance, and within what a reflection in the cable can"
              + " shift its origin by. Check the cable's match.");
    }
    return Optional.empty();
  }

  private static boolean near(Suspect suspect, Finding finding, BitSet ticks) {
    if (!suspect.isLocal(finding)) {
      return !ticks.isEmpty();
    }
    int latest = ticks.previousSetBit(finding.tick());
    return latest >= 0 && finding.tick() - latest <= suspect.memory();
  }

  /** The ticks with an SS word that might have been another command. */
  private BitSet faintWords() {
    BitSet faint = new BitSet();
    reception.replay(
        found.first(),
        words.plan().ticks(),
        (frame, tick) ->
            words.at(
                tick,
                (place, word) -> {
                  if (place.ss()
                      && !place
                          .in(frame, found.reversed())
                          .filter(seen -> proves(seen, place, word))
                          .isPresent()) {
                    faint.set(tick);
                  }
                }));
    return faint;
  }

  private boolean proves(SoftSymbol seen, Place place, int word) {
    SoftSymbol symbol = seen.derotated(found.turn(place.lane()));
    return Arrays.stream(Command.values())
        .mapToInt(place.modulation()::word)
        .allMatch(
            other ->
                other == word
                    || symbol.logLikelihoodRatio(place.modulation(), word, other, place.amplitude())
                        > PROOF);
  }

  /**
   * Whether the UE passes if the turned codes meant what they seemed to. That needs every turned
   * word to be a command: a reserved one shows that the multiplier is what differs.
   */
  private boolean obeysAsSent(Suspect suspect) {
    SsPlan plan = words.plan();
    Air air = new Air(plan);
    List<Transmission> sent = new ArrayList<>();
    boolean changed = false;
    for (int i = 0; i < plan.configs().size(); i++) {
      SsConfig config = plan.configs().get(i);
      int end = i + 1 < plan.configs().size() ? plan.configs().get(i + 1).tick() : plan.ticks();
      for (DownlinkSlot slot : config.downlink()) {
        for (int code : slot.codes()) {
          String planned = spell(air, slot, code, config.tick(), end, 0);
          String seemed =
              spell(
                  air,
                  slot,
                  code,
                  config.tick(),
                  end,
                  found.turn(
                      words.lanes().indexOf(new PlannedWords.Lane(slot.ts(), slot.sf(), code))));
          boolean plausible =
              seemed.chars().allMatch(digit -> slot.modulation().command(digit - '0').isPresent());
          changed |= plausible && !seemed.equals(planned);
          sent.add(
              new Transmission(
                  slot.ts(),
                  code,
                  config.tick(),
                  end - config.tick(),
                  plausible ? seemed : planned));
        }
      }
    }
    return changed
        && !new Suspect(
                new SsPlan(plan.start(), plan.ticks(), plan.configs(), sent, List.of(), null),
                suspect.trace(),
                suspect.declarations())
            .fails();
  }

  private static String spell(Air air, DownlinkSlot slot, int code, int from, int to, int turn) {
    List<Complex> points = Constellation.of(slot.modulation());
    int[] turned =
        points.stream()
            .mapToInt(
                point ->
                    new SoftSymbol(point, 1).derotated(-turn).decide(slot.modulation(), 1).word())
            .toArray();
    StringBuilder digits = new StringBuilder();
    for (int tick = from; tick < to; tick++) {
      for (int index = 0; index < slot.width(); index++) {
        digits.append(turned[air.word(slot, code, index, tick)]);
      }
    }
    return digits.toString();
  }
}
