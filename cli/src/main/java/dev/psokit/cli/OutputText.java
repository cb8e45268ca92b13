package dev.psokit.cli;

import java.util.Arrays;

/** A program's output as people read it. */
final class OutputText {
  private static final int SHOWN = 6;

  private OutputText() {}

  /** A number, a short list, or the start of a long one. */
  static String of(double[] values) {
    return values.length <= SHOWN
        ? RunPrinter.text(values)
        : RunPrinter.text(Arrays.copyOf(values, SHOWN / 2))
            + ", ... ("
            + values.length
            + " values)";
  }
}
