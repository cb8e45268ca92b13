package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * An evaluator that can only work on a whole list: all that was submitted when a result is wanted.
 */
abstract class BatchEvaluator implements Evaluator {
  private final List<Evaluation> submitted = new ArrayList<>();
  private final Queue<Evaluation> ended = new ArrayDeque<>();

  /** Completes the evaluations, or as many as it can before it is aborted. */
  abstract void evaluate(List<Evaluation> batch);

  @Override
  public final void submit(Evaluation evaluation, Watcher watcher) {
    submitted.add(evaluation);
  }

  @Override
  public final @Nullable Evaluation next(Watcher watcher) {
    if (ended.isEmpty() && !submitted.isEmpty()) {
      List<Evaluation> batch = List.copyOf(submitted);
      submitted.clear();
      if (!watcher.abandoned()) {
        evaluate(batch);
      }
      batch.stream().filter(Evaluation::isDone).forEach(watcher::done);
      ended.addAll(batch);
    }
    return ended.poll();
  }
}
