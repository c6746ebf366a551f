package io.ulsync.drivers.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.drivers.Plans;
import io.ulsync.drivers.setup.Request;
import io.ulsync.oracle.Plan;
import io.ulsync.oracle.ss.DownlinkSlot;
import io.ulsync.oracle.ss.Modulation;
import io.ulsync.oracle.ss.SsConfig;
import io.ulsync.oracle.ss.SsPlan;
import io.ulsync.oracle.ss.SsScript;
import io.ulsync.oracle.ss.SsSymbols;
import io.ulsync.oracle.ss.Transmission;
import io.ulsync.oracle.usts.UstsPlan;
import io.ulsync.oracle.usts.UstsScript;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetUpTest {
  private static final int FIRST = 950;
  private static final int COUNT = 333;

  @Test
  void aPlanBecomesTheLinesOfTheInterface() {
    assertThat(Procedures.setUp(Plans.up(5), 0, 5, request -> true))
        .map(Request::standard)
        .containsExactly(
            "AT%TNEW=\"SS\",0",
            "AT%SSCFG=0,2,1", "AT%SSDL=4,16,2,1,0,1,1", "AT%SSUL=1", "AT%SSTX=4,1,0,2,\"3\"");
  }

  @Test
  void aReconfigurationSendsOnlyWhatChanges() {
    SsScript script = Plans.call();
    script.shuffle(4);
    script.uplink(List.of(List.of(1, 2), List.of(3)));
    script.shuffle(4);
    Plan plan = script.build().orElseThrow();
    assertThat(Procedures.setUp(plan, 4, plan.ticks(), request -> true))
        .map(Request::standard)
        .filteredOn(line -> !line.startsWith("AT%SSTX=4,1,4,"))
        .containsExactly("AT%SSCFG=4,2,1", "AT%SSUL=1,2", "AT%SSUL=3");
  }

  /** The ticks run from three digits to four, and no period divides their number. */
  @ParameterizedTest
  @CsvSource({
    "1, 1", "1, 70", "1, 331", "1, 400", "16, 1", "16, 4", "16, 31", "15, 2", "15, 5", "15, 29"
  })
  void splitLinesMeanTheSameAsThePatternAtEveryLineLimit(int width, int period) {
    String pattern =
        new Random(period)
            .ints((long) width * period, 0, width == UstsPlan.BITS ? 2 : 4)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining());
    Plan plan = plan(width, pattern);
    for (int limit = 80; limit <= 600; limit++) {
      int most = limit;
      StringBuilder sent = new StringBuilder();
      for (Request request :
          Procedures.setUp(plan, FIRST, plan.ticks(), line -> line.standard().length() <= most)) {
        List<String> last =
            request.values().subList(request.values().size() - 3, request.values().size());
        assertThat(request.standard()).hasSizeLessThanOrEqualTo(limit);
        assertThat(Integer.parseInt(last.get(0))).isEqualTo(FIRST + sent.length() / width);
        assertThat(last.get(2).length() % width).isZero();
        sent.append(repeated(last.get(2), Integer.parseInt(last.get(1)) * width));
      }
      assertThat(sent.toString()).as("limit %s", limit).isEqualTo(repeated(pattern, COUNT * width));
    }
  }

  @Test
  void aPatternThatFitsIsSentOnce() {
    Plan plan = plan(1, "0123");
    assertThat(Procedures.setUp(plan, FIRST, plan.ticks(), line -> line.standard().length() <= 80))
        .map(Request::standard)
        .containsExactly("AT%SSTX=4,1,950,333,\"0123\"");
  }

  private static String repeated(String text, int length) {
    return text.repeat(length / text.length() + 1).substring(0, length);
  }

  private static Plan plan(int width, String pattern) {
    if (width == UstsPlan.BITS) {
      UstsScript script = Plans.cell();
      script.idle(FIRST);
      script.send(pattern, COUNT);
      return script.build().orElseThrow();
    }
    DownlinkSlot slot =
        new DownlinkSlot(4, 16 / width, Modulation.QPSK, SsSymbols.ALL, 0, 1, List.of(1));
    return new SsPlan(
        0,
        FIRST + COUNT,
        List.of(new SsConfig(0, 1, 1, List.of(slot), List.of(List.of(1)))),
        List.of(new Transmission(4, 1, FIRST, COUNT, pattern)),
        List.of(),
        null);
  }
}
