package io.ulsync.analysis.explore;

import io.ulsync.analysis.Printer;
import io.ulsync.drivers.Session;
import io.ulsync.drivers.Transcript;
import io.ulsync.drivers.bench.Bench;
import io.ulsync.oracle.Declaration;
import io.ulsync.oracle.Declarations;
import io.ulsync.oracle.Judgement;
import io.ulsync.oracle.Verdict;
import io.ulsync.steps.run.LatencyProbe;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;

/** Runs random SS tests on a device until one fails, and shrinks that one. */
public record Explorer(long seed, Printer out) {
  /** Whether the device passed, and if a test failed, a feature file that repeats it. */
  public record Result(boolean passed, Optional<String> failingFeature) {}

  public Result explore(Bench bench, int tests) throws IOException {
    try (Session session =
        Session.open(bench.connector(), bench.retry(), Transcript.discarding())) {
      out.line("Device: " + session.identity());
      Declarations declarations = measured(session, bench.declarations());
      Function<Draft, Judgement> run =
          draft -> session.run(draft.plan(), declarations).judge(declarations);
      Drafts drafts = new Drafts(seed, session.capabilities());
      Map<Verdict, Integer> counts = new EnumMap<>(Verdict.class);
      for (int test = 1; test <= tests && session.lost().isEmpty(); test++) {
        out.status("Test " + test + " of " + tests);
        Draft draft = drafts.next();
        Judgement judgement = run.apply(draft);
        if (judgement.verdict() == Verdict.FAIL) {
          return new Result(false, Optional.of(shrink(draft, judgement, test, run)));
        }
        if (counts.merge(judgement.verdict(), 1, Integer::sum) == 1
            && judgement.verdict() != Verdict.PASS) {
          out.line(judgement.line("test " + test));
        }
      }
      StringJoiner verdicts = new StringJoiner(", ");
      counts.forEach((verdict, count) -> verdicts.add(count + " " + verdict.label()));
      out.line("No FAIL with seed " + seed + ": " + verdicts);
      // INCONCLUSIVE is no fault of the device or the bench: a random test may permit every move.
      return new Result(
          counts.containsKey(Verdict.PASS) && !counts.containsKey(Verdict.ERROR), Optional.empty());
    }
  }

  private static Declarations measured(Session session, Declarations declared) throws IOException {
    if (Declaration.LATENCY.source(declared) != Declarations.Source.DEFAULT) {
      return declared;
    }
    LatencyProbe probed = LatencyProbe.run(session, declared);
    if (probed.trouble().isPresent()) {
      String problem = "The latency could not be measured. " + probed.trouble().get();
      throw new IOException(problem + " Check the link, or declare the latency.");
    }
    return probed.applyTo(declared);
  }

  private String shrink(Draft found, Judgement first, int test, Function<Draft, Judgement> run) {
    out.line("Test " + test + " fails. Shrinking it...");
    Map<Draft, Judgement> judged = new HashMap<>(Map.of(found, first));
    Draft small =
        Shrinker.shrink(
            found, draft -> judged.computeIfAbsent(draft, run).verdict() == Verdict.FAIL);
    Judgement judgement = Objects.requireNonNull(judged.get(small));
    String title = "Found by ulsync explore with seed " + seed + ", test " + test;
    String feature =
        small.feature(title, "A failure against " + judgement.findings().get(0).rule().title());
    out.line("\n" + feature);
    out.line("FAIL " + judgement.reason());
    return feature;
  }
}
