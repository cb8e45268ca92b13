package dev.psokit.core.internal.workers;

import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.problem.ArrayProblem;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** The ways to evaluate in parallel that a builder offers. */
public final class Workers {
  /** Stands for the number of threads of an executor or an evaluator, which is not known. */
  private static final int UNKNOWN = 0;

  private final int count;
  private final Factory factory;

  private interface Factory {
    Evaluator open(ArrayProblem problem, long seed);
  }

  private Workers(int count, Factory factory) {
    this.count = count;
    this.factory = factory;
  }

  public static Workers threads(int count) {
    return new Workers(
        count,
        (problem, seed) -> {
          ExecutorService pool = Executors.newFixedThreadPool(count, Workers::daemon);
          return new ExecutorEvaluator(new Objectives(problem, seed), pool, count, pool::shutdown);
        });
  }

  public static Workers on(Executor executor) {
    return new Workers(
        UNKNOWN,
        (problem, seed) ->
            new ExecutorEvaluator(new Objectives(problem, seed), executor, 0, () -> {}));
  }

  public static Workers by(SolutionListEvaluator<? extends Solution<?>> evaluator) {
    return new Workers(UNKNOWN, (problem, seed) -> new ListEvaluator(problem, seed, evaluator));
  }

  public boolean several() {
    return count != 1;
  }

  /** How many points are evaluated at a time, or 0 if that is not known. */
  public int count() {
    return count;
  }

  public Evaluator open(ArrayProblem problem, long seed) {
    return factory.open(problem, seed);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "psokit-worker");
    thread.setDaemon(true);
    return thread;
  }
}
