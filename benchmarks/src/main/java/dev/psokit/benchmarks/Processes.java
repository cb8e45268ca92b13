package dev.psokit.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Runs the programs that the tables time. */
final class Processes {
  private Processes() {}

  /** Runs a program to its end, which must be a success. */
  static void run(ProcessBuilder program) {
    try {
      if (program.start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException(String.join(" ", program.command()) + " failed");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
