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
  private final boolean several;
  private final Factory factory;

  private interface Factory {
    Evaluator open(ArrayProblem problem, long seed);
  }

  private Workers(boolean several, Factory factory) {
    this.several = several;
    this.factory = factory;
  }

  public static Workers threads(int count) {
    return new Workers(
        count > 1,
        (problem, seed) -> {
          ExecutorService pool = Executors.newFixedThreadPool(count, Workers::daemon);
          return new ExecutorEvaluator(new Objectives(problem, seed), pool, pool::shutdown);
        });
  }

  public static Workers on(Executor executor) {
    return new Workers(
        true,
        (problem, seed) ->
            new ExecutorEvaluator(new Objectives(problem, seed), executor, () -> {}));
  }

  public static Workers by(SolutionListEvaluator<? extends Solution<?>> evaluator) {
    return new Workers(true, (problem, seed) -> new ListEvaluator(problem, seed, evaluator));
  }

  public boolean several() {
    return several;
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
