package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.study.StudyProgress;
import java.util.function.Consumer;

/** Counts the runs of the races and of the final test as one whole. Thread-safe. */
final class TuningProgress {
  private final Consumer<StudyProgress> listener;
  private Counts counts;

  private record Counts(long total, long reused, long completed, long failed)
      implements StudyProgress {}

  /** Tells the listener at once. */
  TuningProgress(long total, long reused, Consumer<StudyProgress> listener) {
    this.listener = listener;
    this.counts = new Counts(total, Math.min(reused, total), 0, 0);
    listener.accept(counts);
  }

  /** Counts a run of the races. */
  synchronized void add(boolean failed) {
    counts =
        new Counts(
            counts.total(),
            counts.reused(),
            counts.completed() + (failed ? 0 : 1),
            counts.failed() + (failed ? 1 : 0));
    listener.accept(counts);
  }

  /** The listener of the test. The races may have left runs unused, which the total then loses. */
  synchronized Consumer<StudyProgress> ofTest() {
    Counts races = counts;
    return test ->
        listener.accept(
            new Counts(
                races.done() + test.total(),
                races.reused() + test.reused(),
                races.completed() + test.completed(),
                races.failed() + test.failed()));
  }
}
