package io.ulsync.radio.format;

import java.io.IOException;
import java.util.List;

/** Samples as a recorder stores them, to be read once and in order. */
public interface SampleFeed {
  /** Samples a second, by the recorder's clock. */
  double sampleRateHz();

  SampleType type();

  /** Bytes from one sample to the next. It exceeds the type's size if there are more channels. */
  default int strideBytes() {
    return type().bytes();
  }

  /** The samples before which the recorder says that it lost some, in rising order. */
  default List<Long> lossMarks() {
    return List.of();
  }

  /** As {@link java.io.InputStream#read(byte[], int, int)}: any number of bytes, or −1. */
  int read(byte[] into, int at, int length) throws IOException;
}
