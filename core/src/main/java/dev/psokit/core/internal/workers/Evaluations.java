package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;

/** Makes a run's evaluations for its workers, each of which waits for its own. Thread-safe. */
public interface Evaluations extends AutoCloseable {
  /** Makes an evaluation, unless a cancellation spoils it. */
  void make(Evaluation evaluation, Evaluator.Watcher watcher);

  /** Makes evaluations in flight end soon, if that can be done. */
  void abort();

  @Override
  void close();
}
