package io.ulsync.analysis.doctor;

import io.ulsync.drivers.Capabilities;
import io.ulsync.oracle.Procedure;
import java.util.List;
import java.util.stream.Stream;

/**
 * A small test of one mode.
 *
 * @param fields the numbers in a row, with its counter; 0 if the mode has no rows
 * @param call the lines that set the call up
 * @param stimulus the lines that move the UE up and down in the first ticks
 */
record Specimen(Procedure mode, int fields, List<String> call, List<String> stimulus) {
  static final String DOWNLINK = "AT%SSDL=4,16,2,1,0,1,1";
  static final String UPLINK = "AT%SSUL=1";
  static final String SIXTEEN_CODES = "16,15,14,13,12,11,10,9,8,7,6,5,4,3,2,1";

  // With k = 8 a step is a whole chip, which no usable bench's noise can hide.
  static final Specimen SS =
      new Specimen(
          Procedure.SS,
          7,
          List.of("AT%SSCFG=0,8,1", DOWNLINK, UPLINK),
          List.of(symbols(0, "3300")));
  static final Specimen USTS =
      new Specimen(
          Procedure.USTS,
          3,
          List.of("AT%USCFG=1,0,64,16"),
          List.of("AT%USINIT=0,8", "AT%USTPC=0,4,\"111111111111111\""));
  static final Specimen FDD =
      new Specimen(Procedure.FDD, 0, List.of("AT%FDSET=\"DPCH\",10"), List.of());

  /** Those of the modes that a device declares. */
  static List<Specimen> of(Capabilities capabilities) {
    return Stream.of(SS, USTS, FDD)
        .filter(specimen -> capabilities.tokens().contains(specimen.mode.name()))
        .toList();
  }

  /** One digit for each tick, on the channel of {@link #DOWNLINK}. */
  static String symbols(int tick, String digits) {
    return symbols(tick, digits.length(), digits);
  }

  static String symbols(int tick, int count, String digits) {
    return "AT%SSTX=4,1," + tick + "," + count + ",\"" + digits + "\"";
  }

  /** A command's name, such as {@code %SSDL}. */
  static String name(String line) {
    return line.replaceFirst("^AT", "").replaceFirst("[=?].*", "");
  }

  boolean is(Procedure other) {
    return mode == other;
  }

  boolean hasRows() {
    return fields > 0;
  }

  /** The call with its stimulus. */
  List<String> whole() {
    return with(stimulus);
  }

  /** The call with these lines. */
  List<String> with(List<String> lines) {
    return Stream.concat(call.stream(), lines.stream()).toList();
  }

  /** A line of stimulus, in a mode that has rows. */
  String twoTicksFrom(int tick) {
    return is(Procedure.SS) ? symbols(tick, "30") : "AT%USTPC=" + tick + ",2,\"101010101010101\"";
  }

  String begin(int start) {
    return "AT%TNEW=\"" + mode + "\"," + start;
  }

  Clause counterClause() {
    return is(Procedure.SS) ? Clause.SS_COUNTER : Clause.FRAME_COUNTER;
  }

  Clause rowClause() {
    return is(Procedure.SS) ? Clause.SS_ROW : Clause.USTS_ROW;
  }
}
