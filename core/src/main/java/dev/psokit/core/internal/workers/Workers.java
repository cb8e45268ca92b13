package dev.psokit.core.internal.workers;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.internal.Limits;
import dev.psokit.core.internal.evaluation.Evaluator;
import dev.psokit.core.problem.ArrayProblem;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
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
    return new Workers(count, (problem, seed) -> pooled(new Objectives(problem, seed), count));
  }

  private static Evaluator pooled(Evaluations evaluations, int count) {
    ExecutorService pool = Executors.newFixedThreadPool(count, Workers::daemon);
    return new ExecutorEvaluator(evaluations, pool, count, pool::shutdown);
  }

  /**
   * The workers of a run, if it has any. Other machines have as many as they have slots, unless a
   * number is given.
   */
  public static @Nullable Workers of(
      @Nullable Workers given, Remote.@Nullable Site site, int width, Consumer<String> notices) {
    if (site == null) {
      return given == null && width > 1 ? threads(width) : given;
    }
    if (given != null && given.count == UNKNOWN) {
      throw new InvalidInputException(
          "an executor or an evaluator has no effect with Spark; drop one of them");
    }
    int count = given != null ? given.count : Math.min(site.slots(notices), Limits.WORKERS);
    return new Workers(
        count, (problem, seed) -> pooled(site.open(Objectives.noiseSeed(seed), notices), count));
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
