package io.ulsync.drivers.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The stream behind {@link TextFile}. It reads its input once, so a pipe will do. */
final class DecodingReader extends Reader {
  private static final int BUFFER = 65_536;
  private static final int SAMPLE = 4096;
  private static final char CTRL_Z = 0x1A;
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private final Path file;
  private final InputStream in;
  private final long maxBytes;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private @Nullable CharsetDecoder decoder;
  private long total;
  private long line = 1;
  private boolean exhausted;
  private boolean afterReturn;
  private boolean afterCtrlZ;

  DecodingReader(Path file, InputStream in, long maxBytes) {
    this.file = file;
    this.in = in;
    this.maxBytes = maxBytes;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    while (length > 0 && !chars.hasRemaining()) {
      if (exhausted && !bytes.hasRemaining()) {
        return -1;
      }
      fill();
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void fill() {
    bytes.compact();
    try {
      while (!exhausted && bytes.position() < SAMPLE) {
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        exhausted = count < 0;
        bytes.position(bytes.position() + Math.max(0, count));
        total += Math.max(0, count);
      }
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
    bytes.flip();
    if (total > maxBytes) {
      throw TextFile.tooLarge(file, maxBytes);
    }
  }

  private void decode() {
    if (decoder == null) {
      decoder = Encoding.of(file, bytes.array(), Math.min(SAMPLE, bytes.limit())).newDecoder();
    }
    chars.clear();
    CoderResult result = decoder.decode(bytes, chars, exhausted);
    while (result.isError() && decoder.charset().equals(StandardCharsets.UTF_8)) {
      // There is room, as no byte gives more than one character.
      chars.put(CodePage.CHARACTERS.charAt(bytes.get() & 0xFF));
      result = decoder.decode(bytes, chars, exhausted);
    }
    tidy();
    // Tools that know no UTF-16 append a line end or Ctrl-Z as a single byte.
    if (result.isError() && (bytes.remaining() > 1 || "\n\032".indexOf(bytes.get()) < 0)) {
      throw new InputException(
          file,
          line,
          "The "
              + decoder.charset()
              + " text is damaged or cut short here. Save the file again, as UTF-8.");
    }
  }

  private void tidy() {
    char[] text = chars.array();
    int kept = 0;
    for (int i = 0, end = chars.position(); i < end; i++) {
      char c = text[i];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      afterCtrlZ |= c == CTRL_Z;
      if (c == 0 || (afterCtrlZ && c > ' ')) {
        throw new InputException(
            file,
            line,
            "The file has binary data here, so it is damaged or not text. Save it as plain text (a"
                + " table as CSV).");
      }
      if (!secondHalf && !afterCtrlZ && c != BYTE_ORDER_MARK) {
        line += afterReturn || c == '\n' ? 1 : 0;
        text[kept++] = afterReturn ? '\n' : c;
      }
    }
    chars.position(0).limit(kept);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Loaded only for a file that needs it. */
  private static final class CodePage {
    static final String CHARACTERS = characters();

    private static String characters() {
      byte[] all = new byte[256];
      for (int i = 0; i < all.length; i++) {
        all[i] = (byte) i;
      }
      return new String(all, Charset.forName("windows-1252"));
    }
  }
}
