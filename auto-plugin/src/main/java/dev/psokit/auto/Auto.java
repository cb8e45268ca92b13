package dev.psokit.auto;

import dev.psokit.auto.internal.AutoPlugin;
import dev.psokit.core.OptimizerBuilder;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.FunctionProblem;
import java.util.function.ToDoubleFunction;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * The optimiser to use when nothing speaks for another. CMA-ES, differential evolution and local
 * solvers share one budget, and the one that last improved the best point gets more of it. It
 * follows equalities, fits data, and takes integers and noise. It is not a particle swarm.
 *
 * <pre>{@code
 * Outcome quick = Auto.minimize(x -> x[0] * x[0] + Math.abs(x[1] - 1), lower, upper);
 * Outcome tuned = Auto.builder(problem).maxEvaluations(5_000).workers(8).seed(1).solve();
 * }</pre>
 *
 * <p>These methods may be called from any thread; a builder belongs to one.
 */
public final class Auto {
  private Auto() {}

  /** A builder for a single-objective problem, with or without constraints. */
  public static Builder builder(DoubleProblem problem) {
    return new Builder(problem);
  }

  /** A builder for a problem whose solutions are real, integer, or composed of those. */
  public static Builder builder(Problem<?> problem) {
    return new Builder(problem);
  }

  /**
   * Minimises a function in a box, with 10,000 evaluations per variable and a fresh seed, which the
   * outcome reports. The function's argument is reused: copy it to keep it.
   */
  public static Outcome minimize(
      ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
    return builder(FunctionProblem.minimize(function, lower, upper)).solve();
  }

  /** As {@link #minimize}, for the largest value. */
  public static Outcome maximize(
      ToDoubleFunction<double[]> function, double[] lower, double[] upper) {
    return builder(FunctionProblem.maximize(function, lower, upper)).solve();
  }

  /** Budgets, stop rules, starting points, workers and the journal of a run. */
  public static final class Builder extends OptimizerBuilder<Builder> {
    private Builder(Problem<?> problem) {
      super(new AutoPlugin(), problem);
    }

    /**
     * From this many variables on (100 by default), CMA-ES learns only their scales, which is
     * cheap. Raise it if variables interact and evaluations are dear.
     */
    public Builder diagonalFrom(int variables) {
      return set(AutoPlugin.DIAGONAL_FROM, variables);
    }
  }
}
