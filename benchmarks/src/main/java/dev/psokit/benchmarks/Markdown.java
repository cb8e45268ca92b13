package dev.psokit.benchmarks;

import java.util.Locale;

/** Prints tables as docs/performance.md has them. */
final class Markdown {
  private Markdown() {}

  static void header(String... columns) {
    System.out.println("\n| " + String.join(" | ", columns) + " |");
    System.out.println("|---" + "|--:".repeat(columns.length - 1) + "|");
  }

  @SuppressWarnings(
      "AnnotateFormatMethod") // The annotation would be this module's only need of a library.
  static void row(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
