package io.ulsync.analysis.ss;

import io.ulsync.analysis.doctor.checks.Clause;
import io.ulsync.analysis.doctor.checks.Fixture;
import io.ulsync.oracle.Procedure;
import java.util.List;
import java.util.Map;

/** The SS mode of the test interface: its rules, and the lines that the doctor's checks share. */
final class SsInterface {
  static final Clause SSCFG =
      new Clause(
          "AT%SSCFG",
          "It opens a configuration, with the step size k (1 to 8) and the period M (1 to 8).");
  static final Clause CONFIG_TICKS =
      new Clause(
          "AT%SSCFG",
          "The first has tick 0. Each further one has a higher tick, at which SFN' is even.");
  static final Clause REPLACES =
      new Clause(
          "AT%SSCFG", "A direction is replaced whole, or stays as it was if it has no lines.");
  static final Clause SSDL = downlink("It adds the channels of one CCTrCH in one downlink slot.");
  static final Clause SSUL =
      new Clause("AT%SSUL", "It adds an uplink CCTrCH in these slots, each 1 to 6.");
  static final Clause SHARED_SLOT = new Clause("AT%SSUL", "CCTrCHs may share a slot.");
  static final Clause SSTX =
      symbolRule("It sets the symbols of one channel, for <count> ticks from <tick>.");
  static final Clause DIGIT = symbolRule("A digit is a symbol's bits as a binary number.");
  static final Clause REPEATS =
      symbolRule("At the end of the string, start again at its beginning.");
  static final Clause OVERLAP = symbolRule("Where lines overlap, the later one holds.");
  static final Clause NO_LINE =
      symbolRule("Where there is no line, the channel carries 'do nothing'.");
  static final Clause ROW =
      new Clause("Rows", "A row is %TGET: <SFN'>,<ts1>,<ts2>,<ts3>,<ts4>,<ts5>,<ts6>.");
  static final Clause SILENT_SLOT =
      new Clause("Rows", "A slot's field is empty if the UE did not transmit in it.");

  static final String DOWNLINK = "AT%SSDL=4,16,2,1,0,1,1";
  static final String UPLINK = "AT%SSUL=1";
  static final String SIXTEEN_CODES = "16,15,14,13,12,11,10,9,8,7,6,5,4,3,2,1";

  // With k = 8 a step is a whole chip, which no usable bench's noise can hide.
  static final Fixture SS =
      new Fixture(
          Procedure.SS,
          List.of("AT%SSCFG=0,8,1", DOWNLINK, UPLINK),
          List.of(symbols(0, "3300")),
          Map.of("%SSCFG", SSCFG, "%SSDL", SSDL, "%SSUL", SSUL, "%SSTX", SSTX),
          new Fixture.Rows(7, ROW, tick -> symbols(tick, "30")));

  private SsInterface() {}

  static Clause downlink(String rule) {
    return new Clause("AT%SSDL", rule);
  }

  private static Clause symbolRule(String rule) {
    return new Clause("AT%SSTX", rule);
  }

  /** One digit for each tick, on the channel of {@link #DOWNLINK}. */
  static String symbols(int tick, String digits) {
    return symbols(tick, digits.length(), digits);
  }

  static String symbols(int tick, int count, String digits) {
    return "AT%SSTX=4,1," + tick + "," + count + ",\"" + digits + "\"";
  }
}
