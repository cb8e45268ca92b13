package dev.psokit.core.internal.workers;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.psokit.core.internal.Waiting;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.internal.evaluation.Load;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Evaluates on an executor, which may be shut down under it or drop its tasks. */
final class ExecutorEvaluator implements Evaluator {
  private static final long POLL_MILLIS = 50;

  private final Evaluations evaluations;
  private final Executor executor;
  private final Runnable shutDown;
  private final Load load;
  private final Queue<Evaluation> waiting = new ConcurrentLinkedQueue<>();
  private final Queue<Evaluation> ended = new ConcurrentLinkedQueue<>();
  private final Semaphore endedCount = new Semaphore(0);
  private final AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();

  /** How many evaluations were submitted and not yet taken. */
  private int outstanding;

  /**
   * @param workers the number of the executor's threads, or 0 if that is not known
   */
  ExecutorEvaluator(Evaluations evaluations, Executor executor, int workers, Runnable shutDown) {
    this.load = new Load(workers);
    this.evaluations = evaluations;
    this.executor = executor;
    this.shutDown = shutDown;
  }

  @Override
  public void submit(Evaluation evaluation, Watcher watcher) {
    outstanding++;
    waiting.add(evaluation);
    try {
      executor.execute(() -> makeOne(watcher));
    } catch (RejectedExecutionException e) {
      thrown.compareAndSet(null, refusal(e));
    }
  }

  private void makeOne(Watcher watcher) {
    Evaluation next = waiting.poll();
    if (next == null) {
      return;
    }
    try {
      if (thrown.get() == null && !watcher.abandoned()) {
        load.carry(() -> evaluations.make(next, watcher));
      }
      // Under one lock, so that a journal has its lines in the order in which the run gets them.
      synchronized (ended) {
        if (next.isDone()) {
          watcher.done(next);
        }
        end(next);
      }
    } catch (Throwable e) {
      thrown.compareAndSet(null, e);
      end(next);
    }
  }

  private void end(Evaluation evaluation) {
    ended.add(evaluation);
    endedCount.release();
  }

  @Override
  public @Nullable Evaluation next(Watcher watcher) {
    while (outstanding > 0) {
      if (!Waiting.upTo(POLL_MILLIS, millis -> endedCount.tryAcquire(millis, MILLISECONDS))) {
        dropWhatMayNeverBegin(watcher);
      } else {
        Evaluation next = ended.remove();
        outstanding--;
        if (thrown.get() == null || next.isDone()) {
          return next;
        }
      }
    }
    Throwable first = thrown.getAndSet(null);
    if (first != null && !(first instanceof RejectedExecutionException && watcher.cancelled())) {
      throw Evaluator.rethrow(first);
    }
    return null;
  }

  private void dropWhatMayNeverBegin(Watcher watcher) {
    if (executor instanceof ExecutorService service
        && service.isTerminated()
        && !waiting.isEmpty()) {
      thrown.compareAndSet(null, refusal(null));
    }
    if (thrown.get() != null || watcher.abandoned()) {
      for (Evaluation next = waiting.poll(); next != null; next = waiting.poll()) {
        end(next);
      }
    }
  }

  private static RejectedExecutionException refusal(@Nullable Throwable cause) {
    return new RejectedExecutionException(
        "the workers' executor was shut down or is full; outcome() has the best point so far",
        cause);
  }

  @Override
  public Load load() {
    return load;
  }

  @Override
  public void abort() {
    evaluations.abort();
  }

  @Override
  public void close() {
    shutDown.run();
    evaluations.close();
  }
}
