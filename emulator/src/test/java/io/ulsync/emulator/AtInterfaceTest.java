package io.ulsync.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AtInterfaceTest {
  private static final String READY = "TNEW=\"SS\",0 SSCFG=0,2,1 SSDL=4,16,2,1,0,1,1 SSUL=1";

  private final Emulator emulator = new Emulator(UeSettings.defaults());

  private String type(String keys) {
    return AtConsole.text(emulator.receive(AtConsole.bytes(keys)));
  }

  @Test
  void echoesUntilToldNotTo() {
    assertThat(type("A")).isEqualTo("A");
    assertThat(type("TE0\r")).isEqualTo("TE0\r\r\nOK\r\n");
    assertThat(type("AT+CGMI\r")).isEqualTo("\r\nulsync\r\n\r\nOK\r\n");
  }

  @Test
  void takesWhatAPersonTypes() {
    assertThat(type("ate0\r\n\r\nhello\r")).isEqualTo("ate0\r\r\nOK\r\n");
    assertThat(type("at +cgxy\b\177mm\r\n")).isEqualTo("\r\nemulator\r\n\r\nOK\r\n");
    assertThat(type("\0\377At%tnew = \"ss\", 0\r")).isEqualTo("\r\nOK\r\n");
  }

  @Test
  void errorsFollowCmee() {
    assertThat(type("ATE0\rAT%TRUN=1\r")).endsWith("\r\nERROR\r\n");
    assertThat(type("AT+CMEE=1\rAT%TRUN=1\r")).endsWith("\r\n+CME ERROR: 3\r\n");
    assertThat(type("AT%NOPE\r")).isEqualTo("\r\nERROR\r\n");
    assertThat(type("AT+CMEE=2\rAT%TRUN=1\r")).endsWith("ERROR: operation not allowed\r\n");
  }

  @Test
  void refusesALineOneCharacterTooLong() {
    AtConsole ue = AtConsole.with("line=80");
    assertThat(ue.send("AT" + " ".repeat(78))).containsExactly("OK");
    assertThat(ue.send("AT" + " ".repeat(79))).containsExactly("ERROR");
    assertThat(ue.send("AT" + " ".repeat(78) + "xx\b\b")).containsExactly("OK");
  }

  @Test
  void saysWhatItIs() {
    assertThat(AtConsole.with().send("AT%TCAP?"))
        .startsWith("%TCAP: 1,512,1000000,\"SS 8PSK SF1 USTS FDD SUM HOLD\"");
    assertThat(AtConsole.with("serial-number=Lab 7").send("AT+CGSN")).startsWith("Lab 7");
    AtConsole faulty =
        new AtConsole(UeSettings.defaults().withFault(Fault.named("stale-k").orElseThrow()));
    assertThat(faulty.send("AT+CGMR")).containsExactly("1 fault stale-k", "OK");
  }

  @Test
  void sumsAcceptedLinesAsReceivedAndTheLastReply() {
    AtConsole ue = AtConsole.with().load("TNEW=\"FDD\",0 TRUN=1 " + READY);
    ue.send("AT%SSUL=9");
    ue.send("at%sstx=4,1, 0,2,\"3\"");
    ue.run(2);
    ue.rows(2);
    String in =
        crc("AT%TNEW=\"SS\",0AT%SSCFG=0,2,1AT%SSDL=4,16,2,1,0,1,1AT%SSUL=1at%sstx=4,1, 0,2,\"3\"");
    String out = crc("%TGET: 0,20000,,,,,%TGET: 1,20250,,,,,");
    assertThat(ue.send("AT%TSUM?")).containsExactly("%TSUM: " + in + "," + out, "OK");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          50 | TNEW="SS",8192
          50 | TNEW="FDD",4096
          50 | TNEW="LTE",0
          50 | TNEW=SS,0
          50 | TNEW="SS",0 SSCFG=2,1,1
          50 | SSCFG=3,1,1
          50 | SSCFG=0,1,1
          50 | SSCFG=2,9,1
          50 | SSCFG=2,1,0
          50 | SSCFG=2,1
          50 | SSCFG=2,1,1,1
          50 | SSDL=1,16,2,1,0,1,2
          50 | SSDL=5,8,2,1,0,1,2
          50 | SSDL=5,1,2,1,0,1,2
          50 | SSDL=5,16,2,1,0,2,2
          50 | SSDL=5,16,2,1,0,1,2,2
          50 | SSDL=4,16,2,1,0,1,1
          50 | SSUL=0
          50 | SSTX=4,1,0,1,"4"
          50 | SSTX=4,1,0,1,""
          50 | SSTX=4,1,999999,2,"3"
          50 | SSCFG=2,1,1 SSDL=4,16,3,1,0,1,1 SSTX=4,1,0,3,"0"
          50 | TRUN=0
          50 | TRUN=1000001
          50 | TRUN=99999999999999999999
          50 | TNEW="USTS",0 USCFG=1,0,12,0
          50 | TNEW="USTS",0 USCFG=1,0,4,4
          50 | TNEW="USTS",0 USTPC=0,1,"2"
          50 | TNEW="FDD",0 FDSET="TTI",5
          50 | TNEW="FDD",0 TRUN=1 FDGET="NONE"
          3  | TNEW="SS",0 SSUL=1
          3  | TNEW="SS",0 TRUN=1
          3  | SSUL=5 TRUN=1
          3  | SSCFG=2,1,1 SSDL=4,16,2,0,0,1,1 TRUN=1
          3  | SSTX=4,1,0,3,"0" SSCFG=2,1,1 SSDL=4,1,2,1,0,1,1 TRUN=1
          3  | TRUN=3 SSCFG=2,1,1
          3  | TRUN=1 SSUL=2
          3  | TRUN=1 SSTX=4,1,0,1,"3"
          3  | USINIT=0,1
          3  | TNEW="USTS",0 USCFG?
          3  | TNEW="FDD",0 FDGET="E_AGCH"
          3  | TNEW="FDD",0 TRUN=1 TGET=0,1
          """)
  void refusesTheLastCommand(int error, String commands) {
    assertRefused(AtConsole.with(), error, commands);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4 | TNEW="USTS",0
          4 | FDSET="DPCH",1
          4 | SSDL=5,1,2,1,0,1,1
          4 | SSDL=5,16,3,1,0,1,1
          4 | TSUM?
          3 | TRUN=1 TRUN=1
          3 | TRUN=1 SSTX=4,1,1,1,"3"
          """)
  void aBasicUeRefusesWhatItLacks(int error, String commands) {
    assertRefused(AtConsole.with("capabilities=SS"), error, commands);
  }

  @Test
  void aRefusedCommandChangesNothing() {
    AtConsole ue = AtConsole.with().load(READY + " SSCFG=2,1,1");
    List.of("AT%SSUL=2,7", "AT%SSDL=5,8,2,1,0,1,1", "AT%TNEW=\"SS\",-1").forEach(ue::send);
    assertThat(ue.run(3)).endsWith("2,20000,,,,,");
  }

  private static void assertRefused(AtConsole ue, int error, String commands) {
    String all = READY + " " + commands;
    int last = all.lastIndexOf(' ');
    assertThat(ue.load(all.substring(0, last)).send("AT%" + all.substring(last + 1)))
        .containsExactly("+CME ERROR: " + error);
  }

  private static String crc(String text) {
    CRC32 crc = new CRC32();
    crc.update(AtConsole.bytes(text));
    return "%08X".formatted(crc.getValue());
  }
}
