package dev.psokit.core.internal.evaluation;

import org.jspecify.annotations.Nullable;

/** Where a run's points are evaluated. The run's thread submits them, and takes each result. */
public interface Evaluator extends AutoCloseable {
  /** Starts an evaluation, or lets it wait for a free place. */
  void submit(Evaluation evaluation, Watcher watcher);

  /**
   * Waits for any submitted evaluation to end, and returns it; null if none is left. One that the
   * watcher abandoned comes back too, but is not done. An exception of the objective is thrown once
   * nothing is in flight, and the evaluations that had not begun are then dropped.
   */
  @Nullable Evaluation next(Watcher watcher);

  /** How busy its workers are. */
  default Load load() {
    return new Load(0);
  }

  /** Makes evaluations in flight end soon, if that can be done. Called from any thread. */
  default void abort() {}

  @Override
  default void close() {}

  /** Throws what another thread caught, unchanged. */
  static RuntimeException rethrow(Throwable unchecked) {
    if (unchecked instanceof Error error) {
      throw error;
    }
    throw unchecked instanceof RuntimeException e ? e : new IllegalStateException(unchecked);
  }

  /** Follows the evaluations. Called from any thread. */
  interface Watcher {
    /** Whether evaluations that have not started should be left undone. */
    boolean abandoned();

    /** Whether the run was cancelled, which can make evaluations in flight fail. */
    boolean cancelled();

    /** Takes each finished evaluation at once, in the order in which {@link #next} gives them. */
    void done(Evaluation evaluation);
  }
}
