package dev.psokit.benchmarks;

import dev.psokit.core.Optimizer;
import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Objective;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The workers of one run, on a simulated clock. They take points in the order of submission. An
 * evaluation takes exp(σZ - σ²/2) with Z standard normal, so the mean is 1, and nothing else takes
 * time.
 */
final class SimulatedWorkers implements Evaluator {
  private record Job(Evaluation evaluation, double end, long order) {}

  private final ArrayProblem problem;
  private final Objective objective;
  private final Setup setup;
  private final RandomStream random;
  private final Queue<Double> freeAt;
  private final Queue<Job> jobs =
      new PriorityQueue<>(Comparator.comparingDouble(Job::end).thenComparingLong(Job::order));
  private Runnable atTimeLimit = () -> {};
  private long submitted;
  private double now;
  private double busy;

  /**
   * How many workers there are, how uneven their times are, and when the run is cancelled.
   *
   * @param timeLimit infinite for a run that its budget ends
   */
  record Setup(int workers, double sigma, double timeLimit) {}

  SimulatedWorkers(ArrayProblem problem, Setup setup, long seed) {
    this.problem = problem;
    this.setup = setup;
    objective = problem.newObjective();
    random = RandomStream.seeded(seed);
    freeAt = new PriorityQueue<>(Collections.nCopies(setup.workers(), 0.0));
  }

  /**
   * Makes the run. It takes the private way by which ask and tell gives a run its evaluator, as ask
   * and tell itself would spend most of the time on changing threads.
   */
  void run(Optimizer optimizer) {
    atTimeLimit = optimizer::cancel;
    try {
      Method run = Optimizer.class.getDeclaredMethod("run", Evaluator.class);
      run.setAccessible(true);
      run.invoke(optimizer, this);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void submit(Evaluation evaluation, Watcher watcher) {
    double sigma = setup.sigma();
    double start = Math.max(now, freeAt.remove());
    double end = start + Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
    freeAt.add(end);
    jobs.add(new Job(evaluation, end, submitted++));
    busy += Math.max(0, Math.min(end, setup.timeLimit()) - start);
  }

  @Override
  public @Nullable Evaluation next(Watcher watcher) {
    Job job = jobs.poll();
    if (job == null) {
      return null;
    }
    now = Math.min(job.end(), setup.timeLimit());
    if (job.end() > setup.timeLimit()) {
      atTimeLimit.run();
    } else {
      job.evaluation().make(problem, objective, 0);
      watcher.done(job.evaluation());
    }
    return job.evaluation();
  }

  /** The share of the workers' time that went to evaluations. */
  double busyShare() {
    return busy / (now * setup.workers());
  }
}
