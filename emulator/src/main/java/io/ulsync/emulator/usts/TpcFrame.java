package io.ulsync.emulator.usts;

/**
 * A frame that has TPC bits, by every count that a UE could keep.
 *
 * @param sinceBits frames since the first that had TPC bits
 * @param sinceMessage frames since the first FACH message; before it, since the call began
 */
public record TpcFrame(int sfn, int tick, int sinceBits, int sinceMessage) {
  /** The same frame for a UE whose counts are all that many frames ahead. */
  public TpcFrame plus(int frames) {
    return new TpcFrame(sfn + frames, tick + frames, sinceBits + frames, sinceMessage + frames);
  }
}
