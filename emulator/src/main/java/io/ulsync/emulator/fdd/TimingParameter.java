package io.ulsync.emulator.fdd;

/** The parameters of %FDSET. */
public enum TimingParameter {
  DPCH(149, 0),
  FDPCH(1, 0),
  SCCPCH(149, 0),
  MBSFN(1, 0),
  FTPICH(149, 0),
  SOFTER(1, 0),
  TTI(10, 10),
  SERVING(1, 1),
  HSSUBFRAME(4, 0),
  AICHTIMING(1, 0),
  ACCESSSLOT(14, 0),
  SOFFSET(9, 0);

  public final int max;
  final int defaultValue;

  TimingParameter(int max, int defaultValue) {
    this.max = max;
    this.defaultValue = defaultValue;
  }

  /** The first release that has this value; 3 is Release 99. */
  int release(int value) {
    return switch (this) {
      case DPCH, SCCPCH, AICHTIMING, ACCESSSLOT -> 3;
      case HSSUBFRAME -> 5;
      case TTI, SERVING -> 6;
      case FDPCH -> value == 0 ? 3 : 6;
      case MBSFN -> value == 0 ? 3 : 7;
      case SOFFSET -> 8;
      case FTPICH, SOFTER -> 11;
    };
  }
}
