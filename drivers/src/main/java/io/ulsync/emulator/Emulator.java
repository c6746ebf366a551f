package io.ulsync.emulator;

import java.nio.charset.StandardCharsets;

/**
 * A UE that speaks version 1 of the AT test interface. It is synchronous and has no threads: ticks
 * run at once, so the reply to {@code %TRUN} holds both {@code OK} and {@code %TDONE}. An instance
 * is not safe for use by several threads at a time.
 */
public final class Emulator {
  private final LineEditor editor;
  private final Interpreter interpreter;

  /** Switches on a UE, with echo on and no test loaded. */
  public Emulator(UeSettings settings) {
    this(settings, false);
  }

  /** With {@code realTime}, ticks take time on the clock that the caller passes in. */
  Emulator(UeSettings settings, boolean realTime) {
    editor = new LineEditor(settings.number(Key.LINE));
    interpreter = new Interpreter(settings, realTime);
  }

  /** Takes bytes from the link, split anywhere, and returns all that the UE sends in return. */
  public byte[] receive(byte[] data) {
    return receive(data, 0);
  }

  /** Lets the clock reach {@code nanos}, then takes the bytes, of which there may be none. */
  byte[] receive(byte[] data, long nanos) {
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
  long doneAt() {
    return interpreter.doneAt();
  }

  /** Forgets a line that was begun and not ended. */
  void dropPartialLine() {
    editor.clear();
  }
}
