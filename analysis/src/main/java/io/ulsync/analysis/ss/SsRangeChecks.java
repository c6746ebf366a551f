package io.ulsync.analysis.ss;

import static io.ulsync.analysis.ss.SsInterface.SS;
import static io.ulsync.analysis.ss.SsInterface.symbols;

import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.analysis.doctor.checks.InterfaceCheck;
import io.ulsync.analysis.doctor.checks.RangeChecks;
import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Capability;
import java.util.List;
import java.util.stream.IntStream;

/** Both sides of each limit of the SS mode's set-up lines. */
final class SsRangeChecks {
  private static final List<String> CALL = SS.call();
  private static final String OPEN = "AT%SSCFG=0,1,1";
  private static final List<String> UPLINK_ONLY = List.of(OPEN, SsInterface.UPLINK);

  private final RangeChecks lines = new RangeChecks(SS);
  private final Capabilities can;

  private SsRangeChecks(Capabilities can) {
    this.can = can;
  }

  static List<InterfaceCheck> of(Capabilities can) {
    SsRangeChecks ranges = new SsRangeChecks(can);
    ranges.configurations();
    ranges.downlinks();
    ranges.options();
    ranges.uplinks();
    ranges.symbolLines();
    return ranges.lines.checks();
  }

  private void configurations() {
    lines.takes(
        SsInterface.SSCFG,
        CALL,
        IntStream.rangeClosed(1, 8)
            .mapToObj(k -> "AT%SSCFG=" + 2 * k + "," + k + "," + (9 - k))
            .toArray(String[]::new));
    lines.refuses(
        SsInterface.SSCFG, "AT%SSCFG=2,0,1", "AT%SSCFG=2,9,1", "AT%SSCFG=2,1,0", "AT%SSCFG=2,1,9");
    lines.refuses(Clause.BAD_PARAMETER, "AT%SSCFG=2,1", "AT%SSCFG=2,1,1,1");
    // A tick that is out of order may as well be called a wrong state.
    lines.refuses(SsInterface.CONFIG_TICKS, CALL, "AT%SSCFG=0,1,1", 50, 3);
    lines.refuses(SsInterface.CONFIG_TICKS, CALL, "AT%SSCFG=3,1,1", 50, 3);
    lines.refuses(SsInterface.CONFIG_TICKS, List.of(), "AT%SSCFG=2,1,1", 50, 3);
  }

  private void downlinks() {
    Clause ts = SsInterface.downlink("<ts> is 0, or 2 to 6.");
    Clause sf = SsInterface.downlink("<sf> is 1 or 16.");
    Clause bits = SsInterface.downlink("<bits> is 2 for QPSK, or 3 for 8PSK.");
    Clause ss = SsInterface.downlink("<ss> is 0, 1 or 2.");
    Clause nss = SsInterface.downlink("<nss> is 0 to 15.");
    Clause nrm = SsInterface.downlink("<nrm> is from 1 to the number of codes.");
    Clause code = SsInterface.downlink("Each <code> is from 1 to <sf>.");
    lines.takes(
        ts,
        UPLINK_ONLY,
        IntStream.of(0, 2, 3, 4, 5, 6)
            .mapToObj(slot -> "AT%SSDL=" + slot + ",16,2,1,0,1,1")
            .toArray(String[]::new));
    lines.takes(ss, CALL, "AT%SSDL=5,16,2,0,0,1,1", "AT%SSDL=6,16,2,2,0,1,1");
    lines.takes(nss, CALL, "AT%SSDL=5,16,2,1,15,1,1");
    lines.takes(code, CALL, "AT%SSDL=5,16,2,1,0,1," + SsInterface.SIXTEEN_CODES);
    lines.takes(nrm, CALL, "AT%SSDL=5,16,2,1,0,16," + SsInterface.SIXTEEN_CODES);
    lines.takes(SsInterface.SSDL, CALL, "AT%SSDL=4,16,2,1,0,1,2");
    lines.refuses(ts, "AT%SSDL=1,16,2,1,0,1,1", "AT%SSDL=7,16,2,1,0,1,1");
    lines.refuses(sf, CALL, "AT%SSDL=5,8,2,1,0,1,1", 50, 4);
    lines.refuses(bits, CALL, "AT%SSDL=5,16,4,1,0,1,1", 50, 4);
    lines.refuses(ss, "AT%SSDL=5,16,2,3,0,1,1");
    lines.refuses(nss, "AT%SSDL=5,16,2,1,16,1,1");
    lines.refuses(nrm, "AT%SSDL=5,16,2,1,0,0,1", "AT%SSDL=5,16,2,1,0,2,1");
    lines.refuses(code, "AT%SSDL=5,16,2,1,0,1,0", "AT%SSDL=5,16,2,1,0,1,17");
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
    lines.takes(SsInterface.SSUL, downlinkOnly, "AT%SSUL=1,2,3,4,5,6");
    lines.takes(SsInterface.SHARED_SLOT, CALL, "AT%SSUL=1,2");
    lines.refuses(SsInterface.SSUL, "AT%SSUL=0", "AT%SSUL=2,7");
    lines.refuses(Clause.BAD_PARAMETER, "AT%SSUL=");
  }

  private void symbolLines() {
    int ticks = StorageChecks.ticks(can);
    lines.takes(SsInterface.DIGIT, CALL, symbols(0, "0123"));
    lines.takes(SsInterface.SSTX, CALL, symbols(0, ticks - 1, "1"), symbols(ticks - 1, "1"));
    lines.takes(
        SsInterface.SSTX, SS.with(List.of("AT%SSDL=0,16,2,1,0,1,16")), "AT%SSTX=0,16,0,1,\"1\"");
    lines.refuses(SsInterface.DIGIT, symbols(0, "8"));
    lines.refuses(
        Clause.BAD_PARAMETER,
        "AT%SSTX=7,1,0,1,\"1\"",
        "AT%SSTX=4,17,0,1,\"1\"",
        "AT%SSTX=4,1,-1,1,\"1\"",
        "AT%SSTX=4,1,0,1",
        "AT%SSTX=4,1,0,1,\"1\",1");
  }
}
