package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UstsAndFddTest {
  @Test
  void theFachMessageActsInTheNextFrame() {
    AtConsole ue = AtConsole.with("fach-error=0.05").load("TNEW=\"USTS\",7 USINIT=1,-12");
    assertThat(ue.run(3)).containsExactly("7,20000,0", "8,20000,0", "9,18550,0");
  }

  @Test
  void theTabMovesTheTimingAndTheOtherBitsThePower() {
    AtConsole ue =
        AtConsole.with()
            .load("TNEW=\"USTS\",4095 USTPC=0,2,\"000000000000001\" USTPC=2,1,\"111111111111110\"");
    assertThat(ue.run(5))
        .containsExactly(
            "4095,20000,0", "0,20125,-14", "1,20125,-27", "2,20000,-13", "3,20000,-13");
  }

  @Test
  void reportsTheCodesThatItWasGiven() {
    AtConsole ue = AtConsole.with().load("TNEW=\"USTS\",0 USCFG=16777215,200,4,2");
    assertThat(ue.send("AT%USCFG?")).containsExactly("%USCFG: 16777215,200,4,2", "OK");
  }

  @ParameterizedTest
  @CsvSource({
    "DPCH,149,UL_DPCCH,39168",
    "DPCH,0,E_HICH,-17920",
    "DPCH,69,E_HICH,-2560",
    "DPCH,70,E_HICH,5120",
    "TTI,2,E_RGCH,12800",
    "SERVING,0,E_RGCH,5120",
    "DPCH,0,HS_DPCCH,32000",
    "DPCH,21,HS_DPCCH,32000",
    "HSSUBFRAME,4,HS_PDSCH,35840",
    "MBSFN,1,PICH_END,-7424",
    "SCCPCH,31,MICH_END,256",
    "ACCESSSLOT,14,FACH_F_DPCH,5120",
    "ACCESSSLOT,14,FACH_UL,82944",
    "AICHTIMING,1,PREAMBLE,-12800",
    "AICHTIMING,1,PREAMBLE_BEFORE,-33280",
    "AICHTIMING,0,MESSAGE,7680",
    "SOFTER,1,F_TPICH,512"
  })
  void anFddEventIsWhereClause7PutsIt(String name, int value, String event, long chips) {
    AtConsole ue =
        AtConsole.with("fdd-offset=-1.5")
            .load("TNEW=\"FDD\",9 FDSET=\"" + name + "\"," + value + " TRUN=1");
    assertThat(ue.send("AT%FDGET=\"" + event + "\""))
        .containsExactly("%FDGET: \"" + event + "\"," + (1000 * chips - 1500), "OK");
  }

  @Test
  void anFddParameterActsOnlyOnceAFrameHasRun() {
    AtConsole ue = AtConsole.with().load("TNEW=\"FDD\",0 TRUN=1 FDSET=\"DPCH\",1");
    assertThat(ue.event("DL_DPCH")).isZero();
    assertThat(ue.load("TRUN=1").event("DL_DPCH")).isEqualTo(256_000);
  }
}
