package dev.psokit.files.internal.program;

import java.io.IOException;
import java.io.Reader;

/** The first and the last line that a program has printed, in bounded memory. Thread-safe. */
final class OutputLines {
  private final int longest;
  private String first = "";
  private String last = "";
  private long count;
  private boolean ended;

  /** The lines that were not blank, since the last were taken. */
  record Taken(String first, String last, long count) {}

  OutputLines(int longest) {
    this.longest = longest;
  }

  /** Reads to the end. A line that is too long is cut, and marked so that it is no answer. */
  void read(Reader output) throws IOException {
    StringBuilder line = new StringBuilder();
    char[] buffer = new char[8192];
    try {
      for (int read = output.read(buffer); read >= 0; read = output.read(buffer)) {
        for (int i = 0; i < read; i++) {
          char next = buffer[i];
          if (next == '\n' || next == '\r') {
            add(line);
          } else if (line.length() <= longest && next != '\uFEFF') {
            line.append(line.length() == longest ? '…' : next);
          }
        }
      }
      add(line);
    } finally {
      end();
    }
  }

  private synchronized void add(StringBuilder line) {
    String text = line.toString().strip();
    line.setLength(0);
    if (!text.isEmpty()) {
      first = count++ == 0 ? text : first;
      last = text;
      notifyAll();
    }
  }

  private synchronized void end() {
    ended = true;
    notifyAll();
  }

  /** Waits at most this long for a line, or for the end of the output. */
  @SuppressWarnings("WaitNotInLoop") // The caller loops, to watch its deadline too.
  synchronized boolean await(long millis) throws InterruptedException {
    if (count == 0 && !ended) {
      wait(millis);
    }
    return count > 0 || ended;
  }

  synchronized Taken take() {
    Taken taken = new Taken(first, last, count);
    count = 0;
    return taken;
  }
}
