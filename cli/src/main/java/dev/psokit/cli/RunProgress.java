package dev.psokit.cli;

import dev.psokit.core.Progress;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** Shows a slow run's progress: in place on a terminal, and in ever rarer lines elsewhere. */
final class RunProgress implements Consumer<Progress> {
  private static final Duration FIRST_STATUS = Duration.ofSeconds(1);
  private static final Duration BETWEEN_STATUSES = Duration.ofMillis(200);
  private static final Duration FIRST_LINE = Duration.ofSeconds(5);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

  private final Terminal terminal;
  private Duration due;

  RunProgress(Terminal terminal) {
    this.terminal = terminal;
    this.due = terminal.interactive() ? FIRST_STATUS : FIRST_LINE;
  }

  private static String best(Progress progress) {
    return Double.isNaN(progress.bestValue())
        ? "none of which gave a value"
        : String.format(
            Locale.ROOT,
            "best %.8g%s",
            progress.bestValue(),
            progress.feasible() ? "" : " (infeasible)");
  }

  @Override
  public void accept(Progress progress) {
    Duration elapsed = progress.elapsed();
    if (elapsed.compareTo(due) < 0) {
      return;
    }
    String line =
        String.format(
            Locale.ROOT,
            "%d s: %,d evaluations, %s",
            elapsed.toSeconds(),
            progress.evaluations(),
            best(progress));
    if (terminal.interactive()) {
      terminal.status(line);
      due = elapsed.plus(BETWEEN_STATUSES);
    } else {
      terminal.progress(line);
      due = elapsed.plus(Collections.min(List.of(elapsed, LONGEST_SILENCE)));
    }
  }
}
