package dev.psokit.examples.auto;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.problems.Problems;
import java.util.List;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Minimises a function in one statement, and a constrained problem through the builder. */
public final class JustSolveIt {
  private JustSolveIt() {}

  /** Prints both results. */
  public static void main(String[] args) {
    solve().forEach(outcome -> System.out.println(outcome.bestValue()));
  }

  static List<Outcome> solve() {
    double[] lower = {-5, -5};
    double[] upper = {5, 5};
    DoubleProblem problem = Problems.create("welded-beam", 4, 1);
    Outcome quick = Auto.minimize(x -> x[0] * x[0] + Math.abs(x[1] - 1), lower, upper);
    Outcome tuned = Auto.builder(problem).maxEvaluations(5_000).workers(4).seed(1).solve();
    return List.of(quick, tuned);
  }
}
