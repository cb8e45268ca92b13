package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.study.StudyProgress;
import dev.psokit.experiments.study.internal.RunCounts;
import java.util.function.Consumer;

/** Counts the runs of the races and of the final test as one whole. Thread-safe. */
final class TuningProgress {
  private final Consumer<StudyProgress> listener;
  private RunCounts counts;

  /** Tells the listener at once. */
  TuningProgress(long total, long reused, Consumer<StudyProgress> listener) {
    this.listener = listener;
    this.counts = new RunCounts(total, Math.min(reused, total), 0, 0);
    listener.accept(counts);
  }

  /** Counts a run of the races. */
  synchronized void add(boolean failed) {
    counts =
        new RunCounts(
            counts.total(),
            counts.reused(),
            counts.completed() + (failed ? 0 : 1),
            counts.failed() + (failed ? 1 : 0));
    listener.accept(counts);
  }

  /** The listener of the test. The races may have left runs unused, which the total then loses. */
  synchronized Consumer<StudyProgress> ofTest() {
    RunCounts races = counts;
    return test ->
        listener.accept(
            new RunCounts(
                races.done() + test.total(),
                races.reused() + test.reused(),
                races.completed() + test.completed(),
                races.failed() + test.failed()));
  }
}
