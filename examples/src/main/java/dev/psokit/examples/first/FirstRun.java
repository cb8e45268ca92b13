package dev.psokit.examples.first;

import dev.psokit.eopso.Eopso;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Runs EOPSO as any other jMetal algorithm is run. */
public final class FirstRun {
  private FirstRun() {}

  static DoubleSolution solve(DoubleProblem problem) {
    Algorithm<DoubleSolution> eopso =
        Eopso.builder(problem).jumpingRate(0.3).maxEvaluations(200_000).seed(1).build();
    eopso.run();
    DoubleSolution best = eopso.result();
    System.out.println(best.objectives()[0] + " at " + best.variables());
    return best;
  }
}
