package dev.psokit.experiments.study.internal;

import dev.psokit.core.Optimizer;
import dev.psokit.core.internal.jmetal.BoxedProblem;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.core.problem.NoisyObjective;
import dev.psokit.core.problem.Objective;
import dev.psokit.experiments.store.internal.RunId;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * All that is needed to make one run.
 *
 * @param stopAtError the run ends once its error is below this; 0 for never
 */
public record RunTask(RunId id, Contender contender, SizedProblem problem, double stopAtError) {

  /** The one way in which a study's run is set up, given its instance of the problem. */
  Optimizer.Builder builder(DoubleProblem instance) {
    Optimizer.Builder builder = contender.builder(instance).seed(id.seed());
    ArrayProblem arrays = BoxedProblem.of(instance);
    if (stopAtError > 0 && arrays.optimum().isPresent()) {
      builder.target(target(arrays.goal(), arrays.optimum().getAsDouble()));
    }
    if (isNoisyBenchmark(arrays)) {
      builder.noisy(false);
    }
    return builder;
  }

  /** Its papers report the best value seen, so it has noise without asking for a mean. */
  private static boolean isNoisyBenchmark(ArrayProblem problem) {
    if (problem.hasNoise() || problem.isExpensive() || problem instanceof BoxedProblem) {
      return false;
    }
    try (Objective objective = problem.newObjective()) {
      return objective instanceof NoisyObjective;
    }
  }

  /** The worst value whose error, as it is computed, is below the limit. */
  private double target(Goal goal, double optimum) {
    double best = goal.signed(optimum);
    double worst = best + stopAtError;
    while (worst - best >= stopAtError) {
      worst = Math.min(Math.nextDown(worst), worst - Math.ulp(stopAtError));
    }
    return goal.signed(worst);
  }
}
