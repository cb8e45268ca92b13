package dev.psokit.core.internal.evaluation;

import java.util.List;

/** Where a run's batches are evaluated. */
public interface Evaluator extends AutoCloseable {
  /** Completes the evaluations, in any order, and returns when none is in flight. */
  void evaluate(List<Evaluation> batch, Watcher watcher);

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

  /** Follows a batch. Called from any thread. */
  interface Watcher {
    /** Whether evaluations that have not started should be left undone. */
    boolean abandoned();

    /** Whether the run was cancelled, which can make evaluations in flight fail. */
    boolean cancelled();

    void done(Evaluation evaluation);
  }
}
