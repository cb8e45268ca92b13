package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Evaluates on an executor, which may be shut down under it or drop its tasks. */
final class ExecutorEvaluator implements Evaluator {
  private static final long POLL_MILLIS = 50;

  private final Objectives objectives;
  private final Executor executor;
  private final Runnable shutDown;

  ExecutorEvaluator(Objectives objectives, Executor executor, Runnable shutDown) {
    this.objectives = objectives;
    this.executor = executor;
    this.shutDown = shutDown;
  }

  @Override
  public void evaluate(List<Evaluation> batch, Watcher watcher) {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    CountDownLatch left = new CountDownLatch(batch.size());
    Queue<Evaluation> waiting = new ConcurrentLinkedQueue<>(batch);
    Runnable task =
        () -> {
          Evaluation next = waiting.poll();
          if (next != null) {
            try {
              if (thrown.get() == null && !watcher.abandoned()) {
                objectives.complete(next, watcher);
              }
            } catch (Throwable e) {
              thrown.compareAndSet(null, e);
            } finally {
              left.countDown();
            }
          }
        };
    try {
      batch.forEach(unused -> executor.execute(task));
    } catch (RejectedExecutionException e) {
      thrown.compareAndSet(null, refusal(e));
    }
    while (!Waiting.upTo(POLL_MILLIS, millis -> left.await(millis, TimeUnit.MILLISECONDS))) {
      if (executor instanceof ExecutorService service
          && service.isTerminated()
          && !waiting.isEmpty()) {
        thrown.compareAndSet(null, refusal(null));
      }
      // What the executor has not begun, it may never begin.
      while ((thrown.get() != null || watcher.abandoned()) && waiting.poll() != null) {
        left.countDown();
      }
    }
    Throwable first = thrown.get();
    if (first != null && !(first instanceof RejectedExecutionException && watcher.cancelled())) {
      throw Evaluator.rethrow(first);
    }
  }

  private static RejectedExecutionException refusal(@Nullable Throwable cause) {
    return new RejectedExecutionException(
        "the workers' executor was shut down or is full; outcome() has the best point so far",
        cause);
  }

  @Override
  public void abort() {
    objectives.abort();
  }

  @Override
  public void close() {
    shutDown.run();
    objectives.close();
  }
}
