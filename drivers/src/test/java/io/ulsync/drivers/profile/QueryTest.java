package io.ulsync.drivers.profile;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.ulsync.drivers.csv.Samples;
import io.ulsync.drivers.numbers.Rounding;
import io.ulsync.drivers.numbers.Sign;
import io.ulsync.drivers.numbers.Unit;
import io.ulsync.drivers.procedure.ss.SsDriver;
import io.ulsync.drivers.setup.Template;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.Trace;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class QueryTest {
  private static final Plan PLAN = Samples.quiet(8191, 4);
  private static final ReadingCollector READINGS =
      new ReadingCollector(PLAN, Unit.NS, Sign.DELAY, new Rounding());
  private static final Query BLOCK =
      new Query(
          Template.of("FETC?"),
          new ReplyPattern(Template.of("{reliability}")),
          new ReplyPattern(Template.of("{counter},{ts1}")),
          ",");
  private static final Query BURSTS = Query.of("AT", "^T: {tick} TS{slot} {time}ns, {reliability}");

  private static Optional<Trace> rows(Query query, String reply) {
    return query.records(reply.lines().toList()).flatMap(records -> READINGS.rows(records, 0, 4));
  }

  private static String firstSlot(Optional<Trace> rows) {
    return rows.map(
            trace ->
                IntStream.range(0, 4)
                    .mapToObj(tick -> PLAN.columns().get(0).format(trace.reading(tick, 0)))
                    .collect(Collectors.joining("/")))
        .orElse("damaged");
  }

  // A chip lasts 781.25 ns.
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0,8191,781.25,0,-1562.5 | -1/2//",
        "+0 , +1.0E+00 , +7.8125E+02 , | //-1/",
        "0,8191,9.91E+37,0,9.909999E37,1,-9.9E37,2,nan | ///",
        "0,8191,INV,NCAP,781.25,1,0 | //0/",
        "26,8191,781.25 | ///",
        "INV,8191,781.25 | ///",
        "0 | ///",
        "0,3,781.25 | ///",
        "0,8191 | damaged",
        "0,8192,1 | damaged",
        "0,0.5,1 | damaged",
        "0,0,78x | damaged",
        "0,0,1E30 | damaged",
        "0,0,1E999999999 | damaged",
        "Ready,0,1 | damaged"
      })
  void readsABlock(String reply, String expected) {
    assertThat(firstSlot(rows(BLOCK, reply))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "^T: 1 TS1 781.25ns, 0 | /-1//",
        "^t:1   ts1 781.25 NS,0 | /-1//",
        "^T: 1 TS1 NANns, 0 | ///",
        "^T: 1 TS1 781.25ns, 4 | ///",
        "^T: 1 TS7 781.25ns, 0 | damaged",
        "^T: 1 TS1 781.25us, 0 | damaged",
        "^T: 1 TS1 781.25ns, 0,5 | damaged",
        "^X: 1 | damaged"
      })
  void readsABurst(String reply, String expected) {
    assertThat(firstSlot(rows(BURSTS, reply))).isEqualTo(expected);
  }

  @Test
  void theEndOfAnotherRunIsNotThisOnes() {
    Map<String, String> span = Role.span(PLAN, 0, 4);
    assertThat(Completion.STANDARD.shownBy("%TDONE: 4", span)).isTrue();
    assertThat(Completion.STANDARD.shownBy("%TDONE: 40", span)).isFalse();
    assertThat(new Completion(null, new ReplyPattern(Template.of("1"))).shownBy("+1", span))
        .isTrue();
  }

  @Test
  void anotherEventsTimeIsNotThisOnes() {
    Plan plan = Samples.fdd();
    ReadingCollector readings = new ReadingCollector(plan, Unit.CHIPS, Sign.DELAY, new Rounding());
    List<Map<String, String>> records = List.of(Map.of("name", "DL_DPCH", "time", "1024"));
    assertThat(readings.values(records, plan.values().subList(0, 1), "DL_DPCH"))
        .contains(Map.of("DL_DPCH", Chips.whole(1024).units()));
    assertThat(readings.values(records, plan.values().subList(1, 2), "UL_DPCCH")).isEmpty();
  }

  static Stream<byte[]> replies() {
    return Stream.of("0,8191,7.8125E+02,0,9.91E+37,1,NCAP", "^T: 1 TS1 781.25ns, 0\n+CREG: 1")
        .map(text -> text.getBytes(StandardCharsets.ISO_8859_1));
  }

  @MethodSource("replies")
  @FuzzTest(maxDuration = "60s")
  void anyReplyIsDamagedOrWithinLimits(byte[] data) {
    String reply = new String(data, StandardCharsets.ISO_8859_1);
    for (Query query : List.of(BLOCK, BURSTS, Query.standard(SsDriver.ROWS))) {
      rows(query, reply).stream()
          .flatMapToLong(
              trace -> IntStream.range(0, 4).mapToObj(trace::row).flatMapToLong(Arrays::stream))
          .filter(reading -> reading != Trace.MISSING)
          .forEach(
              reading ->
                  assertThat(Math.abs(reading))
                      .isLessThanOrEqualTo(Chips.whole(Chips.LIMIT).units()));
    }
  }
}
