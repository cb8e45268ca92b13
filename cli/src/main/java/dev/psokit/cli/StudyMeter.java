package dev.psokit.cli;

import dev.psokit.experiments.study.StudyProgress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a study's progress: a bar on a terminal, and a few plain lines elsewhere. */
final class StudyMeter implements Consumer<StudyProgress>, AutoCloseable {
  private static final int REDRAW_MILLIS = 200;
  private static final int LINES = 10;
  private static final long SHORTEST_SILENCE_SECONDS = 2;
  private static final long LONGEST_SILENCE_SECONDS = 600;

  private final Terminal terminal;
  private final Path folder;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private boolean begun;
  private boolean closed;
  private long toldRuns;
  private long toldSeconds;

  StudyMeter(Terminal terminal, Path folder) {
    this.terminal = terminal;
    this.folder = folder;
  }

  @Override
  public void accept(StudyProgress progress) {
    if (!begun) {
      begun = true;
      begin(progress);
    } else if (bar != null) {
      bar.stepTo(progress.done());
      bar.setExtraMessage(progress.failed() == 0 ? "" : progress.failed() + " failed");
    } else {
      line(progress);
    }
  }

  private void begin(StudyProgress progress) {
    long total = progress.total();
    toldRuns = progress.reused();
    if (progress.reused() == total) {
      terminal.progress("All the runs are in " + folder + " already; delete it to make them anew");
      return;
    }
    String stored =
        progress.reused() == 0 ? "" : ", of which " + progress.reused() + " are there already";
    terminal.progress("Runs for " + folder + ": " + total + stored);
    if (terminal.interactive()) {
      bar =
          ProgressBar.builder()
              .setTaskName("Runs")
              .setInitialMax(total)
              .startsFrom(progress.reused(), Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, Terminal.WIDTH))
              .build();
    }
  }

  /** Called on the bar's own thread, which may be late. */
  private synchronized void draw(String line) {
    if (!closed) {
      terminal.status(line);
    }
  }

  private void line(StudyProgress progress) {
    long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
    long silence = seconds - toldSeconds;
    boolean advanced = (progress.done() - toldRuns) * LINES >= progress.total();
    if (progress.done() == progress.total()
        || silence >= (advanced ? SHORTEST_SILENCE_SECONDS : LONGEST_SILENCE_SECONDS)) {
      String failed = progress.failed() == 0 ? "" : ", " + progress.failed() + " failed";
      terminal.progress(
          progress.done() + " of " + progress.total() + " runs after " + seconds + " s" + failed);
      toldRuns = progress.done();
      toldSeconds = seconds;
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
    synchronized (this) {
      closed = true;
      terminal.status("");
    }
  }
}
