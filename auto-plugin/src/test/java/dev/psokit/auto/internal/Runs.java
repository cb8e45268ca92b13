package dev.psokit.auto.internal;

import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.FunctionProblem;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Runs a part of the algorithm by itself. */
public final class Runs {
  private Runs() {}

  /** A function to minimise in the unit cube. */
  public static DoubleProblem inCube(int dimension, ToDoubleFunction<double[]> function) {
    double[] upper = new double[dimension];
    Arrays.fill(upper, 1);
    return FunctionProblem.minimize(function, new double[dimension], upper);
  }

  /** A seeded run that consists of these steps. */
  public static Outcome make(DoubleProblem problem, long budget, Consumer<TrackedSearch> steps) {
    AlgorithmPlugin plugin =
        new AlgorithmPlugin() {
          @Override
          public String name() {
            return "part";
          }

          @Override
          public String summary() {
            return "One part of auto";
          }

          @Override
          public void search(Search search, Settings settings) {
            steps.accept(new TrackedSearch(search));
          }
        };
    return Optimizer.builder(plugin, problem).maxEvaluations(budget).seed(1).solve();
  }
}
