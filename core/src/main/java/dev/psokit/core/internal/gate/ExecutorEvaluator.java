package dev.psokit.core.internal.gate;

import dev.psokit.core.internal.Seeds;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.EvaluationFailedException;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;

/** Evaluates on an executor, with one objective for each evaluation in flight. */
final class ExecutorEvaluator implements Evaluator {
  private final ArrayProblem problem;
  private final long noiseSeed;
  private final Executor executor;
  private final Runnable shutDown;
  private final Queue<Objective> idle = new ConcurrentLinkedQueue<>();
  private final Queue<Objective> all = new ConcurrentLinkedQueue<>();

  ExecutorEvaluator(ArrayProblem problem, long seed, Executor executor, Runnable shutDown) {
    this.problem = problem;
    this.noiseSeed = Seeds.mix(seed, "noise");
    this.executor = executor;
    this.shutDown = shutDown;
    // Made before the search starts: a jMetal problem's objective draws from jMetal's generator.
    idle.add(newObjective());
  }

  /** The objective of a run that has no workers. */
  Objective first() {
    return all.element();
  }

  @Override
  public void evaluate(List<Evaluation> batch, Watcher watcher) {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    CountDownLatch left = new CountDownLatch(batch.size());
    for (Evaluation evaluation : batch) {
      executor.execute(
          () -> {
            try {
              if (thrown.get() == null && !watcher.abandoned()) {
                complete(evaluation, watcher);
              }
            } catch (Throwable e) {
              thrown.compareAndSet(null, e);
            } finally {
              left.countDown();
            }
          });
    }
    await(left);
    Throwable first = thrown.get();
    if (first != null) {
      throw Evaluator.rethrow(first);
    }
  }

  private void complete(Evaluation evaluation, Watcher watcher) {
    Objective free = idle.poll();
    Objective objective = free == null ? newObjective() : free;
    try {
      if (watcher.cancelled()) {
        return; // An objective made just now has missed the abort.
      }
      if (objective instanceof NoisyObjective noisy) {
        noisy.seedNoise(Seeds.mix(noiseSeed, evaluation.number()));
      }
      double[] constraints = evaluation.constraints();
      evaluation.succeed(objective.value(evaluation.point(), constraints), constraints);
    } catch (EvaluationFailedException e) {
      if (watcher.cancelled()) {
        return;
      }
      evaluation.fail(String.valueOf(e.getMessage()));
    } finally {
      idle.add(objective);
    }
    watcher.done(evaluation);
  }

  /** Waits through an interrupt, which the gate takes for a cancellation after this batch. */
  private static void await(CountDownLatch left) {
    boolean interrupted = false;
    while (left.getCount() > 0) {
      try {
        left.await();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Objective newObjective() {
    Objective objective = problem.newObjective();
    all.add(objective);
    return objective;
  }

  @Override
  public void abort() {
    all.forEach(Objective::abort);
  }

  @Override
  public void close() {
    shutDown.run();
    all.forEach(Objective::close);
  }
}
