package io.ulsync.radio.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** Builds the bytes of recordings, as their writers do. */
final class SampleFiles {
  /** Four int16 samples: (1, 2), (3, 4) and so on, in 256ths of full scale. */
  static final byte[] SAMPLES = {-128, 0, 0, 1, -128, 1, 0, 2, -128, 2, 0, 3, -128, 3, 0, 4};

  private SampleFiles() {}

  static byte[] bytes(Object... parts) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (Object part : parts) {
      ByteBuffer number = ByteBuffer.allocate(8).order(ByteOrder.LITTLE_ENDIAN);
      if (part instanceof Short value) {
        out.write(number.putShort(value).array(), 0, 2);
      } else if (part instanceof Integer value) {
        out.write(number.putInt(value).array(), 0, 4);
      } else if (part instanceof Long value) {
        out.write(number.putLong(value).array(), 0, 8);
      } else {
        out.writeBytes(
            part instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : (byte[]) part);
      }
    }
    return out.toByteArray();
  }

  /** Names and contents in turn. */
  static byte[] tar(Object... members) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out)) {
      for (int i = 0; i < members.length; i += 2) {
        byte[] content = bytes(members[i + 1]);
        TarArchiveEntry entry = new TarArchiveEntry((String) members[i]);
        entry.setSize(content.length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(content);
        tar.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  static String sigMf(String global, String captures) {
    return ("{'global': {'core:datatype': 'ci16_le', 'core:sample_rate': 4e6"
            + global
            + "}, 'captures': ["
            + captures
            + "]}")
        .replace('\'', '"');
  }

  static String iqXml(int samples, int channels) {
    return "<RS_IQ_TAR_FileFormat><Samples>"
        + samples
        + "</Samples><Clock"
        + " unit='Hz'>4.0e+006</Clock><Format>complex</Format><DataType>int16</DataType><NumberOfChannels>"
        + channels
        + "</NumberOfChannels><DataFilename>a.int16</DataFilename><UserData><Samples>9</Samples></UserData></RS_IQ_TAR_FileFormat>";
  }

  static byte[] wavFormat(int tag, int channels, int bits) {
    return bytes("fmt ", 16, (short) tag, (short) channels, 4_000_000, 0, (short) 0, (short) bits);
  }

  static byte[] wav(Object... chunks) {
    return bytes("RIFF", 0, "WAVE", bytes(chunks));
  }
}
