package io.ulsync.emulator.at;

import io.ulsync.emulator.mode.Design;
import io.ulsync.emulator.mode.ModeType;
import io.ulsync.emulator.settings.Key;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The UE as its link sees it: bytes in, bytes out. */
public final class Modem {
  private final LineEditor editor;
  private final Interpreter interpreter;

  /** With {@code realTime}, ticks take time on the clock that the caller passes in. */
  public Modem(List<ModeType<?>> modes, Design design, boolean realTime) {
    editor = new LineEditor(design.settings().number(Key.LINE));
    interpreter = new Interpreter(modes, design, realTime);
  }

  /** Takes bytes from the link, split anywhere, and returns all that the UE sends in return. */
  public byte[] receive(byte[] data) {
    return receive(data, 0);
  }

  /** Lets the clock reach {@code nanos}, then takes the bytes, of which there may be none. */
  public byte[] receive(byte[] data, long nanos) {
    StringBuilder reply = new StringBuilder();
    interpreter.runUntil(nanos, reply);
    for (byte b : data) {
      char c = (char) (b & 0xff);
      if (interpreter.echoes()) {
        reply.append(c);
      }
      LineEditor.Line line = editor.type(c);
      if (line != null) {
        interpreter.execute(line, nanos, reply);
        interpreter.runUntil(nanos, reply);
      }
    }
    return reply.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  /** When the run under way ends, or {@link TestRun#NEVER}. */
  public long doneAt() {
    return interpreter.doneAt();
  }

  /** Forgets a line that was begun and not ended. */
  public void dropPartialLine() {
    editor.clear();
  }
}
