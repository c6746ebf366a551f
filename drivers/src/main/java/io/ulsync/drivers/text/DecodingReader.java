package io.ulsync.drivers.text;

import io.ulsync.oracle.text.Prose;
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
import java.util.Arrays;
import java.util.function.ToIntFunction;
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
  private final ToIntFunction<String> knownWords;
  private final Decoding decoding = Decoding.current();
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private @Nullable CharsetDecoder decoder;
  private long total;
  private long line = 1;
  private boolean begun;
  private boolean strayed;
  private boolean exhausted;
  private boolean afterReturn;
  private boolean afterCtrlZ;

  DecodingReader(Path file, InputStream in, long maxBytes, ToIntFunction<String> knownWords) {
    this.file = file;
    this.in = in;
    this.maxBytes = maxBytes;
    this.knownWords = knownWords;
  }

  @Override
  public int read(char[] into, int offset, int length) {
    while (length > 0 && !chars.hasRemaining()) {
      if (exhausted && !bytes.hasRemaining()) {
        return -1;
      }
      fill();
      if (bytes.hasRemaining()) {
        decode();
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void fill() {
    bytes.compact();
    try {
      while (!exhausted && bytes.position() < (decoder == null ? BUFFER : SAMPLE)) {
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
    chars.clear();
    if (!begun) {
      begun = true;
      decoder =
          Encoding.marked(file, bytes.array(), Math.min(SAMPLE, bytes.limit()), decoding.named())
              .map(Charset::newDecoder)
              .orElse(null);
    }
    if (decoder == null) {
      // Every code page has ASCII, so the choice waits for the first line with anything else.
      int plain = asciiLines();
      if (plain > 0) {
        for (int i = 0; i < plain; i++) {
          chars.put((char) bytes.get());
        }
        tidy();
        return;
      }
      decoder = choose().newDecoder();
    }
    CoderResult result = decoder.decode(bytes, chars, exhausted);
    while (result.isError() && mayStray(decoder.charset())) {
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
              + CodePages.label(decoder.charset())
              + " text is damaged or cut short here, or is in another encoding. Name the right one"
              + " with --encoding, or save the file again, as UTF-8.");
    }
  }

  /**
   * How many bytes can be passed on before an encoding is chosen. The top of a file stays in the
   * sample, since it may name the encoding or the language.
   */
  private int asciiLines() {
    byte[] array = bytes.array();
    int lineStart = 0;
    for (int i = 0; i < bytes.limit(); i++) {
      if (array[i] < 0) {
        return i < BUFFER / 2 ? 0 : Math.max(lineStart, BUFFER / 4);
      }
      lineStart = array[i] == '\n' ? i + 1 : lineStart;
    }
    return bytes.limit();
  }

  private Charset choose() {
    byte[] sample = Arrays.copyOf(bytes.array(), bytes.limit());
    Encoding.Choice choice = Encoding.unmarked(sample, exhausted, decoding.named(), knownWords);
    if (choice.guessed()) {
      announce(CodePages.label(choice.charset()), new String(sample, choice.charset()));
    }
    return choice.charset();
  }

  /** Whether a byte that does not decode may be read as Windows-1252. In UTF-8 that is a guess. */
  private boolean mayStray(Charset charset) {
    if (!charset.equals(StandardCharsets.UTF_8)) {
      return charset.name().equals(CodePages.WESTERN);
    }
    if (!strayed) {
      String name = decoding.named().map(Charset::name).orElse(CodePages.WESTERN);
      if (!name.equals(CodePages.WESTERN)) {
        return false;
      }
      strayed = true;
      if (decoding.named().isEmpty()) {
        int length = Math.min(bytes.remaining(), 40);
        announce(
            "UTF-8 mixed with " + name,
            new String(bytes.array(), bytes.position(), length, Charset.forName(name)));
      }
    }
    return true;
  }

  private void announce(String encoding, String text) {
    String example =
        text.lines().filter(part -> !Characters.isAscii(part)).findFirst().orElse("").strip();
    int first = (int) example.chars().takeWhile(c -> c <= 0x7f).count();
    decoding.announce(
        file
            + ": read as "
            + encoding
            + ", which is a guess: "
            + Prose.quote(first > 40 ? "..." + example.substring(first - 20) : example)
            + ". If that is garbled, give --encoding, or save the file as UTF-8.");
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
      return new String(all, Charset.forName(CodePages.WESTERN));
    }
  }
}
