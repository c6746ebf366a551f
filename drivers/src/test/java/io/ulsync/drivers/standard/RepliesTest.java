package io.ulsync.drivers.standard;

import static org.assertj.core.api.Assertions.assertThat;

import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import io.ulsync.oracle.Chips;
import io.ulsync.oracle.Quantity;
import io.ulsync.oracle.Trace;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepliesTest {
  private static final List<Quantity> FIELDS =
      List.of(new Quantity("counter", false), new Quantity("advance", true));

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"7,20250; 7; 20.25", "' 7 , -125 '; 7; -0.125", "+7,+0; 7; 0", "7,; 7; "})
  void aRowIsInThousandthsOfAChip(String text, long counter, String chips) {
    assertThat(Replies.readings(text, 0, FIELDS).orElseThrow())
        .containsExactly(counter, chips == null ? Trace.MISSING : Chips.parse(chips).units());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "7",
        "7,1,",
        "7,1,2",
        "7,20.25",
        "7,2 0",
        "7,-",
        "7,1e3",
        "7,NAN",
        "7,0x10",
        "7,1234567890123",
        "7,\u0663"
      })
  void aMalformedRowIsNoRow(String text) {
    assertThat(Replies.readings(text, 0, FIELDS)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%TSUM: CBF43926,0000000A",
        "%TSUM: cbf43926,0000000a",
        "%TSUM:\"CbF43926\", \"0000000A\""
      })
  void checksumsAreHexInEitherCase(String line) {
    assertThat(Replies.sums(line)).contains(new Replies.Sums(0xCBF43926L, 10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%TSUM: CBF43926",
        "%TSUM: CBF4392,0000000A",
        "%TSUM: CBF43926,0000000G",
        "%TSUM: CBF43926,0000000A0"
      })
  void malformedChecksumsAreNone(String line) {
    assertThat(Replies.sums(line)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%TCAP: 1,80,1024,\"SS SUM\"",
        "%TCAP:1, 80, 1024, \" sum  NEW SS \"",
        "%TCAP: 1,80,1024,\"SS SUM\",9"
      })
  void unknownCapabilitiesAndFieldsAreIgnored(String line) {
    assertThat(Replies.limits(line))
        .contains(
            new Replies.Limits(
                1, 80, new Capabilities(Set.of(Capability.SS, Capability.SUM), 1024)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%TCAP: 1,80,1024",
        "%TCAP: 1,80,1024,\"SS",
        "%TCAP: 1,-80,1024,\"SS\"",
        "%TCAP: ,80,1024,\"SS\""
      })
  void malformedCapabilitiesAreNone(String line) {
    assertThat(Replies.limits(line)).isEmpty();
  }

  @Test
  void aHugeLimitDoesNotOverflow() {
    assertThat(
            Replies.limits("%TCAP: 1,80,4294967295,\"\"").orElseThrow().capabilities().maxTicks())
        .isEqualTo(Integer.MAX_VALUE);
  }
}
