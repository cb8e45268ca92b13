package dev.psokit.examples.first;

import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.eopso.Eopso;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Runs EOPSO as any other jMetal algorithm is run. */
public final class FirstRun {
  private FirstRun() {}

  static DoubleSolution solve() {
    DoubleProblem problem =
        FunctionProblem.minimize(
            x -> Math.pow(x[0] - 1, 2) + Math.pow(x[1] + 2, 2),
            new double[] {-5, -5},
            new double[] {5, 5});
    Algorithm<DoubleSolution> eopso = Eopso.builder(problem).maxEvaluations(20_000).seed(1).build();
    eopso.run();
    DoubleSolution best = eopso.result();
    System.out.println(best.objectives()[0] + " at " + best.variables());
    return best;
  }
}
