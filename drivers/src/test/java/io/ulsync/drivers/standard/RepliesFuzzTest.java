package io.ulsync.drivers.standard;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class RepliesFuzzTest {
  private static final List<Quantity> FIELDS =
      List.of(new Quantity("counter", false), new Quantity("advance", true));

  static Stream<byte[]> lines() {
    return Stream.of(
            "7,-999999999999", "7,", "%TSUM: cbf43926,0000000A", "%TCAP: 1,80,1024,\"SS SUM\"")
        .map(text -> text.getBytes(StandardCharsets.ISO_8859_1));
  }

  @MethodSource("lines")
  @FuzzTest(maxDuration = "60s")
  void whatIsParsedIsWhatWasWritten(byte[] data) {
    String line = new String(data, StandardCharsets.ISO_8859_1);
    Replies.limits(line)
        .ifPresent(
            limits ->
                assertThat(line.toUpperCase(Locale.ROOT))
                    .contains("%TCAP:")
                    .satisfies(
                        text ->
                            assertThat(limits.capabilities().tokens()).allMatch(text::contains)));
    Replies.sums(line)
        .ifPresent(
            sums ->
                assertThat(line.toUpperCase(Locale.ROOT))
                    .containsSubsequence(
                        "%08X".formatted(sums.in()), "%08X".formatted(sums.out())));
    Replies.readings(line, 0, FIELDS)
        .ifPresent(
            row -> {
              String field = line.substring(line.indexOf(',') + 1).strip();
              assertThat(row[1])
                  .isEqualTo(
                      field.isEmpty()
                          ? Trace.MISSING
                          : new BigInteger(field)
                              .multiply(BigInteger.valueOf(Chips.UNITS_PER_THOUSANDTH))
                              .longValueExact());
            });
  }
}
