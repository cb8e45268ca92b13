package dev.psokit.cli;

import dev.psokit.core.internal.Numbers;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;

/**
 * Shows progress in place on a terminal, and in ever rarer lines in a log. Quick work shows none.
 */
final class ProgressLines {
  private static final Duration FIRST_STATUS = Duration.ofSeconds(1);
  private static final Duration FIRST_LINE = Duration.ofSeconds(5);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

  private final Terminal terminal;
  private Duration due;

  ProgressLines(Terminal terminal) {
    this.terminal = terminal;
    this.due = terminal.interactive() ? FIRST_STATUS : FIRST_LINE;
  }

  /** A share in whole per cent, which is 100 only at the end. */
  static String percent(double share) {
    return (int) (100 * share) + "%";
  }

  /**
   * Shows some facts if it is time to. A status line leaves out the last ones if they do not fit,
   * as a number that is cut short would read as another.
   */
  void show(Duration elapsed, Supplier<List<String>> facts) {
    if (elapsed.compareTo(due) < 0) {
      return;
    }
    List<String> shown = facts.get();
    if (terminal.interactive()) {
      while (String.join(", ", shown).length() > Terminal.WIDTH) {
        shown = shown.subList(0, shown.size() - 1);
      }
      terminal.status(String.join(", ", shown));
    } else {
      terminal.progress("After " + Numbers.roughly(elapsed) + ": " + String.join(", ", shown));
      due = elapsed.plus(Collections.min(List.of(elapsed, LONGEST_SILENCE)));
    }
  }
}
