package dev.psokit.files.internal.program;

import java.io.IOException;
import java.io.Reader;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The first and the last line that a program has printed, in bounded memory. With a label, only
 * what follows the label counts as a line. Thread-safe.
 */
final class OutputLines {
  private final int longest;
  private final @Nullable Pattern label;
  private final StringBuilder line = new StringBuilder();
  private boolean afterLabel;
  private String first = "";
  private String last = "";
  private long count;
  private boolean ended;
  private boolean firstIsOpen;

  /**
   * The lines that were not blank, since the last were taken.
   *
   * @param firstIsOpen whether the output ended before the first of them did
   */
  record Taken(String first, String last, long count, boolean firstIsOpen) {}

  OutputLines(int longest, @Nullable Pattern label) {
    this.label = label;
    this.longest = longest;
  }

  /** Reads to the end. A line that is too long is cut, and marked so that it is no answer. */
  void read(Reader output) throws IOException {
    read(output, List.of(this), (buffer, length) -> {});
  }

  /** As {@link #read(Reader)} for several at once, and for one more reader of the same text. */
  static void read(Reader output, Collection<OutputLines> all, ObjIntConsumer<char[]> other)
      throws IOException {
    char[] buffer = new char[8192];
    try {
      for (int read = output.read(buffer); read >= 0; read = output.read(buffer)) {
        other.accept(buffer, read);
        for (OutputLines lines : all) {
          lines.append(buffer, read);
        }
      }
      all.forEach(lines -> lines.endLine(true));
    } finally {
      all.forEach(OutputLines::end);
    }
  }

  private void append(char[] buffer, int length) {
    for (int i = 0; i < length; i++) {
      char next = buffer[i];
      if (next == '\n' || next == '\r') {
        endLine(false);
      } else if (line.length() <= longest && next != '\uFEFF') {
        line.append(line.length() == longest ? '…' : next);
      }
    }
  }

  private synchronized void endLine(boolean isOpen) {
    String text = line.toString().strip();
    line.setLength(0);
    if (label != null) {
      Optional<Integer> end = label.matcher(text).results().map(MatchResult::end).reduce(Math::max);
      afterLabel |= end.isPresent();
      text = afterLabel ? text.substring(end.orElse(0)) : "";
    }
    if (!text.isEmpty()) {
      note(text, isOpen);
    }
  }

  private synchronized void note(String text, boolean isOpen) {
    afterLabel = false;
    if (count++ == 0) {
      first = text;
      firstIsOpen = isOpen;
    }
    last = text;
    notifyAll();
  }

  private synchronized void end() {
    if (afterLabel) {
      // The value after an earlier label must not stand in for the missing last one.
      note("", true);
    }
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
    Taken taken = new Taken(first, last, count, firstIsOpen);
    count = 0;
    return taken;
  }
}
