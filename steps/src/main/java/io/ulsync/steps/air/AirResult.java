package io.ulsync.steps.air;

import io.ulsync.oracle.evidence.Circumstance;
import io.ulsync.oracle.evidence.Evidence;
import io.ulsync.oracle.evidence.Facts;
import io.ulsync.radio.tdscdma.reception.ReceptionSummary;
import io.ulsync.radio.tdscdma.trace.SignalEvidence;
import io.ulsync.reports.store.AirEvidence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scenario's evidence as a radio signal gave it, and the description of that signal. */
public record AirResult(Evidence evidence, AirEvidence air) {
  static AirResult of(
      String source,
      @Nullable String sha256,
      List<String> about,
      ReceptionSummary summary,
      SignalEvidence heard) {
    List<String> found = new ArrayList<>(about);
    found.addAll(ReceptionText.slots(summary));
    found.addAll(heard.notes());
    if (heard.evidence() instanceof Evidence.Measured measured) {
      measured.pieces().stream()
          .flatMap(piece -> notes(piece).stream())
          .distinct()
          .forEach(found::add);
    }
    return new AirResult(
        heard.evidence(), new AirEvidence(source, sha256, found, ReceptionText.picture(summary)));
  }

  public AirResult with(Collection<Circumstance> circumstances) {
    Evidence known = evidence;
    for (Circumstance one : circumstances) {
      known = known.with(one);
    }
    return new AirResult(known, air);
  }

  private static List<String> notes(Evidence.Piece piece) {
    Facts facts = piece.facts();
    List<String> notes = new ArrayList<>();
    if (facts.call() != null && facts.signal() != null) {
      notes.add(
          "The commands were read from the downlink, in "
              + facts.signal().subframes(piece.plan().ticks())
              + ".");
    }
    if (facts.has(Circumstance.START_CONTRADICTED)) {
      notes.add(
          "The scenario's first SFN' is not used, since the phases of SYNC-DL give another SFN' mod"
              + " 4.");
    }
    if (facts.has(Circumstance.START_NOT_SEEN)) {
      notes.add(
          "The scenario's first SFN' is not used, since the recording does not show the call begin"
              + " just before these sub-frames. --first-tick names the sub-frame that has it.");
    }
    notes.add(
        "The measured uncertainty is "
            + facts.noise().exact()
            + " chip. It is added to the declared one.");
    return notes;
  }
}
