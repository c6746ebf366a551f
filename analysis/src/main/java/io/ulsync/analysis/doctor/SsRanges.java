package io.ulsync.analysis.doctor;

import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import java.util.List;
import java.util.stream.IntStream;

/** Both sides of each limit of the SS mode's set-up lines. */
final class SsRanges {
  private static final List<String> CALL = Specimen.SS.call();
  private static final String OPEN = "AT%SSCFG=0,1,1";
  private static final List<String> UPLINK_ONLY = List.of(OPEN, Specimen.UPLINK);

  private final Ranges lines = new Ranges(Specimen.SS);
  private final Capabilities can;

  private SsRanges(Capabilities can) {
    this.can = can;
  }

  static List<InterfaceCheck> of(Capabilities can) {
    SsRanges ranges = new SsRanges(can);
    if (can.has(Capability.SS)) {
      ranges.configurations();
      ranges.downlinks();
      ranges.options();
      ranges.uplinks();
      ranges.symbols();
    }
    return ranges.lines.checks();
  }

  private void configurations() {
    lines.takes(
        Clause.SSCFG,
        CALL,
        IntStream.rangeClosed(1, 8)
            .mapToObj(k -> "AT%SSCFG=" + 2 * k + "," + k + "," + (9 - k))
            .toArray(String[]::new));
    lines.refuses(
        Clause.SSCFG, "AT%SSCFG=2,0,1", "AT%SSCFG=2,9,1", "AT%SSCFG=2,1,0", "AT%SSCFG=2,1,9");
    lines.refuses(Clause.BAD_PARAMETER, "AT%SSCFG=2,1", "AT%SSCFG=2,1,1,1");
    // A tick that is out of order may as well be called a wrong state.
    lines.refuses(Clause.LATER_CONFIG, CALL, "AT%SSCFG=0,1,1", 50, 3);
    lines.refuses(Clause.LATER_CONFIG, CALL, "AT%SSCFG=3,1,1", 50, 3);
    lines.refuses(Clause.FIRST_CONFIG, List.of(), "AT%SSCFG=2,1,1", 50, 3);
  }

  private void downlinks() {
    lines.takes(
        Clause.row("ts"),
        UPLINK_ONLY,
        IntStream.of(0, 2, 3, 4, 5, 6)
            .mapToObj(ts -> "AT%SSDL=" + ts + ",16,2,1,0,1,1")
            .toArray(String[]::new));
    lines.takes(Clause.row("ss"), CALL, "AT%SSDL=5,16,2,0,0,1,1", "AT%SSDL=6,16,2,2,0,1,1");
    lines.takes(Clause.row("nss"), CALL, "AT%SSDL=5,16,2,1,15,1,1");
    lines.takes(Clause.row("code"), CALL, "AT%SSDL=5,16,2,1,0,1," + Specimen.SIXTEEN_CODES);
    lines.takes(Clause.row("nrm"), CALL, "AT%SSDL=5,16,2,1,0,16," + Specimen.SIXTEEN_CODES);
    lines.takes(Clause.SSDL, CALL, "AT%SSDL=4,16,2,1,0,1,2");
    lines.refuses(Clause.row("ts"), "AT%SSDL=1,16,2,1,0,1,1", "AT%SSDL=7,16,2,1,0,1,1");
    lines.refuses(Clause.row("sf"), CALL, "AT%SSDL=5,8,2,1,0,1,1", 50, 4);
    lines.refuses(Clause.row("bits"), CALL, "AT%SSDL=5,16,4,1,0,1,1", 50, 4);
    lines.refuses(Clause.row("ss"), "AT%SSDL=5,16,2,3,0,1,1");
    lines.refuses(Clause.row("nss"), "AT%SSDL=5,16,2,1,16,1,1");
    lines.refuses(Clause.row("nrm"), "AT%SSDL=5,16,2,1,0,0,1", "AT%SSDL=5,16,2,1,0,2,1");
    lines.refuses(Clause.row("code"), "AT%SSDL=5,16,2,1,0,1,0", "AT%SSDL=5,16,2,1,0,1,17");
    lines.refuses(Clause.BAD_PARAMETER, "AT%SSDL=5,16,2,1,0,1");
  }

  private void options() {
    option(Capability.PSK8, "AT%SSDL=5,16,3,1,0,1,1", "AT%SSTX=5,1,0,8,\"01234567\"");
    option(Capability.SF1, "AT%SSDL=5,1,2,2,0,1,1", "AT%SSTX=5,1,0,2,\"" + "0123".repeat(4) + "\"");
  }

  private void option(Capability option, String downlink, String symbols) {
    if (can.has(option)) {
      lines.takes(Clause.OPTIONS, CALL, downlink, symbols);
    } else {
      lines.refuses(Clause.NOT_SUPPORTED, CALL, downlink, 4);
    }
  }

  private void uplinks() {
    List<String> downlinkOnly = List.of(OPEN, "AT%SSDL=0,16,2,1,0,1,1");
    lines.takes(Clause.SSUL, downlinkOnly, "AT%SSUL=1,2,3,4,5,6");
    lines.takes(Clause.SHARED_SLOT, CALL, "AT%SSUL=1,2");
    lines.refuses(Clause.SSUL, "AT%SSUL=0", "AT%SSUL=2,7");
    lines.refuses(Clause.BAD_PARAMETER, "AT%SSUL=");
  }

  private void symbols() {
    int ticks = StorageChecks.ticks(can);
    lines.takes(Clause.DIGIT, CALL, Specimen.symbols(0, "0123"));
    lines.takes(
        Clause.SSTX, CALL, Specimen.symbols(0, ticks - 1, "1"), Specimen.symbols(ticks - 1, "1"));
    lines.takes(
        Clause.SSTX,
        Specimen.SS.with(List.of("AT%SSDL=0,16,2,1,0,1,16")),
        "AT%SSTX=0,16,0,1,\"1\"");
    lines.refuses(Clause.DIGIT, Specimen.symbols(0, "8"));
    lines.refuses(
        Clause.BAD_PARAMETER,
        "AT%SSTX=7,1,0,1,\"1\"",
        "AT%SSTX=4,17,0,1,\"1\"",
        "AT%SSTX=4,1,-1,1,\"1\"",
        "AT%SSTX=4,1,0,1",
        "AT%SSTX=4,1,0,1,\"1\",1");
  }
}
