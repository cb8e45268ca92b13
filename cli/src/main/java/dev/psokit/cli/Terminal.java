package dev.psokit.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** The three standard streams: results go to one, progress and notices to another. Thread-safe. */
final class Terminal {
  /** The longest status line, which must not wrap if it is to be overwritten. */
  static final int WIDTH = 79;

  private final InputStream in;
  private final OutputStream rawOut;
  private final OutputStream rawErr;
  private final ResultStream results;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;
  private int statusLength;

  Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this.in = in;
    this.rawOut = out;
    this.rawErr = err;
    this.results = new ResultStream(out);
    this.out = new PrintWriter(results, false, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, false, StandardCharsets.UTF_8);
    this.interactive = interactive;
  }

  /** The process's own streams. Java cannot tell whether standard error is a terminal; sh can. */
  static Terminal system() {
    String told = System.getProperty("psokit.terminal");
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        System.err,
        told == null ? hasConsole() : Boolean.parseBoolean(told));
  }

  /** The terminal that another class loader's copy of this class took apart by {@link #parts}. */
  static Terminal of(Object[] parts) {
    return new Terminal(
        (InputStream) parts[0],
        (OutputStream) parts[1],
        (OutputStream) parts[2],
        (boolean) parts[3]);
  }

  Object[] parts() {
    return new Object[] {in, rawOut, rawErr, interactive};
  }

  /** Java 22 to 24 have a console even where the streams are redirected. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    int release = Runtime.version().feature();
    return (release < 22 || release > 24) && System.console() != null;
  }

  InputStream in() {
    return in;
  }

  PrintWriter out() {
    return out;
  }

  /** Prints what a study found, and after an empty line the path of its page, alone on the last. */
  void summary(String summary, String heading, Path page) {
    summary.lines().forEach(out::println);
    out.printf("%n%s%n%s%n", heading, page.toAbsolutePath());
  }

  /** Flushes the results, and returns whether any were lost that their reader still wanted. */
  boolean lostResults() {
    return out.checkError() && !results.readerLeft();
  }

  PrintWriter err() {
    return err;
  }

  boolean interactive() {
    return interactive;
  }

  /** A warning or an error, on a line of its own. */
  void notice(String text) {
    progress("psokit: " + text);
  }

  /** A line of progress that stays. */
  synchronized void progress(String line) {
    status("");
    err.println(line);
    err.flush();
  }

  /** A line that the next one overwrites; the empty one clears it. */
  synchronized void status(String line) {
    String shown = line.substring(0, Math.min(line.length(), WIDTH));
    if (statusLength > shown.length()) {
      err.print('\r' + " ".repeat(statusLength) + '\r');
    }
    if (!shown.isEmpty()) {
      err.print('\r' + shown);
    }
    statusLength = shown.length();
    err.flush();
  }
}
