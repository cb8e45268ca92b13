package dev.psokit.examples.own;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;

/**
 * Maximises a plant's profit over named, integer and log-scaled variables, within a power limit.
 */
public final class NamedVariables {
  private NamedVariables() {}

  static FunctionProblem plant() {
    FunctionProblem plant =
        FunctionProblem.builder()
            .name("plant")
            .variable(Variable.integer("pumps", 1, 12))
            .variable(Variable.real("speed", 0.2, 1))
            .variable(Variable.real("dose", 1e-6, 1).logScaled())
            .constraint(x -> x[0] * Math.pow(x[1], 3) - 4) // satisfied when at most 0
            .maximize(x -> 100 * x[0] * x[1] * x[2] / (x[2] + 1e-4) - 55 * x[0] - 500 * x[2]);
    return plant;
  }

  static Outcome solve(FunctionProblem plant) {
    Outcome best = Auto.builder(plant).startingPoint(4, 0.9, 0.01).seed(1).solve();
    if (best.feasible()) {
      System.out.println(best.bestValue() + " at " + best.bestVariables());
    }
    return best;
  }

  public static void main(String[] arguments) {
    solve(plant());
  }
}
