package dev.psokit.numerics.internal.local;

import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs a local method by itself. */
final class Runs {
  private Runs() {}

  static FunctionProblem.Builder inBox(int dimension, double lower, double upper) {
    return FunctionProblem.builder()
        .variables(
            IntStream.range(0, dimension)
                .mapToObj(j -> Variable.real("x" + j, lower, upper))
                .toList());
  }

  static FunctionProblem.Builder unbounded(int dimension) {
    return inBox(dimension, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** The local solver from the problem's starting point, with no restart. */
  static Outcome fromItsStart(ArrayProblem problem) {
    return make(
        problem,
        100_000,
        1,
        search ->
            new LocalSolver(search)
                .refine(new double[search.box().dimension()], Double.POSITIVE_INFINITY));
  }

  static Outcome make(ArrayProblem problem, long budget, long seed, Consumer<Search> steps) {
    return Optimizer.builder(plugin(steps), problem)
        .maxEvaluations(budget)
        .seed(seed)
        .onNotice(notice -> {})
        .solve();
  }

  static AlgorithmPlugin plugin(Consumer<Search> steps) {
    return new AlgorithmPlugin() {
      @Override
      public String name() {
        return "part";
      }

      @Override
      public String summary() {
        return "One local method";
      }

      @Override
      public void search(Search search, Settings settings) {
        steps.accept(search);
      }
    };
  }
}
