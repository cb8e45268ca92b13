package dev.psokit.files.internal.program;

import java.io.IOException;
import java.io.Reader;

/** The end of a program's error output, in bounded memory. Thread-safe. */
final class ErrorTail {
  private static final int KEPT = 2000;

  private final StringBuilder text = new StringBuilder();
  private boolean cut;

  void read(Reader errors) throws IOException {
    char[] buffer = new char[8192];
    for (int read = errors.read(buffer); read >= 0; read = errors.read(buffer)) {
      add(buffer, read);
    }
  }

  private synchronized void add(char[] characters, int count) {
    text.append(characters, 0, count);
    if (text.length() > KEPT) {
      text.delete(0, text.length() - KEPT);
      cut = true;
    }
  }

  /** What to append to a failure's message: nothing if the program was silent. */
  synchronized String asSuffix() {
    String tail = text.toString().strip();
    return tail.isEmpty() ? "" : "; its error output:\n" + (cut ? "..." : "") + tail;
  }
}
