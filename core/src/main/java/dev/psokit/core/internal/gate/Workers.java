package dev.psokit.core.internal.gate;

import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** The ways to evaluate in parallel that a builder offers. */
public final class Workers {
  private final boolean several;
  private final Factory factory;

  private interface Factory {
    Evaluator open(SearchSpace space, long seed);
  }

  private Workers(boolean several, Factory factory) {
    this.several = several;
    this.factory = factory;
  }

  public static Workers threads(int count) {
    return new Workers(
        count > 1,
        (space, seed) -> {
          ExecutorService pool = Executors.newFixedThreadPool(count, Workers::daemon);
          return new ExecutorEvaluator(space.problem(), seed, pool, pool::shutdown);
        });
  }

  public static Workers on(Executor executor) {
    return new Workers(
        true, (space, seed) -> new ExecutorEvaluator(space.problem(), seed, executor, () -> {}));
  }

  public static Workers by(SolutionListEvaluator<DoubleSolution> evaluator) {
    return new Workers(true, (space, seed) -> new ListEvaluator(space, evaluator));
  }

  boolean several() {
    return several;
  }

  Evaluator open(SearchSpace space, long seed) {
    return factory.open(space, seed);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "psokit-worker");
    thread.setDaemon(true);
    return thread;
  }
}
