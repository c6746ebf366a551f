package io.ulsync.emulator.usts;

/**
 * The codes of a USTS uplink.
 *
 * @param scrambling the number of the long scrambling code
 * @param dpcch the DPCCH's code, at SF 256
 * @param sf the DPDCH's spreading factor
 * @param dpdch the DPDCH's code
 */
public record UplinkCodes(int scrambling, int dpcch, int sf, int dpdch) {}
