package io.ulsync.oracle.evaluation.ss;

import io.ulsync.oracle.call.CodeChannel;
import io.ulsync.oracle.call.HeardWords;
import io.ulsync.oracle.call.PhaseAmbiguity;
import io.ulsync.oracle.call.WordCounts;
import io.ulsync.oracle.evidence.CallFacts;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The words of all the pieces of a call, which together show more than one piece does. */
record WholeCall(List<CallFacts> pieces, Map<CodeChannel, WordCounts> counts) {
  WholeCall(List<CallFacts> pieces) {
    this(pieces, HeardWords.counts(pieces.stream().map(CallFacts::words).toList()));
  }

  PhaseAmbiguity phases() {
    return new PhaseAmbiguity(counts);
  }

  /** The counts of every symbol that may be SS. */
  Map<CodeChannel, WordCounts> widerCounts() {
    return HeardWords.counts(
        pieces.stream().flatMap(piece -> Stream.ofNullable(piece.widerWords())).toList());
  }
}
