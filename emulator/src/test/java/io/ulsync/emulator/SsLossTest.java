package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that every way of combining would excuse, and the one that needs a call before. */
class SsLossTest {
  static final Set<String> FAULTS =
      Set.of(
          "8psk-sf1-last-five-lost",
          "symbols-from-64-lost",
          "sf1-one-symbol-lost",
          "symbol-31-lost",
          "commands-outlive-call");
  private static final UeSettings SUMMING = UeSettings.defaults().with("combining", "sum");

  private static UeSettings with(String fault) {
    assertThat(FAULTS).contains(fault);
    return SUMMING.withFault(Fault.named(fault).orElseThrow());
  }

  /** Five slots of sixteen 8PSK symbols, of which only one says up: a step of 1/8 from 20 chips. */
  @ParameterizedTest
  @CsvSource({
    "8psk-sf1-last-five-lost,11,10",
    "symbols-from-64-lost,64,63",
    "sf1-one-symbol-lost,7,8",
    "symbol-31-lost,31,32"
  })
  void aLoneVoteOnALostSymbolIsNotFollowed(String fault, int lost, int heard) {
    assertThat(afterLoneVote(SUMMING, lost)).isEqualTo("1,20125,,,,,");
    assertThat(afterLoneVote(with(fault), heard)).isEqualTo("1,20125,,,,,");
    assertThat(afterLoneVote(with(fault), lost)).isEqualTo("1,20000,,,,,");
  }

  private static String afterLoneVote(UeSettings ue, int ssPos) {
    StringBuilder lines = new StringBuilder("TNEW=\"SS\",0 SSCFG=0,1,1 SSUL=1");
    for (int ts = 2; ts <= 6; ts++) {
      lines.append(" SSDL=" + ts + ",1,3,2,0,1,1");
    }
    String words = "3".repeat(ssPos % 16) + "6" + "3".repeat(15 - ssPos % 16);
    return new AtConsole(ue)
        .load(lines + " SSTX=" + (2 + ssPos / 16) + ",1,0,1,\"" + words + "\"")
        .run(2)
        .get(1);
  }

  @Test
  void onlyTheFaultyUeActsOnTheLastCallsCommands() {
    assertThat(secondCall(SUMMING)).isEqualTo("4,20000,,,,,");
    assertThat(secondCall(with("commands-outlive-call"))).isEqualTo("4,20125,,,,,");
  }

  private static String secondCall(UeSettings ue) {
    String setUp = " SSCFG=0,1,4 SSUL=1 SSDL=4,16,2,1,0,1,1";
    AtConsole terminal = new AtConsole(ue);
    terminal.load("TNEW=\"SS\",0" + setUp + " SSTX=4,1,0,3,\"3\"").run(3);
    return terminal.load("TNEW=\"SS\",3" + setUp).run(2).get(1);
  }
}
