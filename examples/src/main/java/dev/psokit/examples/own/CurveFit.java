package dev.psokit.examples.own;

import dev.psokit.auto.Auto;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import java.util.Arrays;

/** Fits a cooling curve to measurements, without bounds on its parameters. */
public final class CurveFit {
  private CurveFit() {}

  static Outcome solve(double[] minutes, double[] degrees) {
    FunctionProblem cooling =
        FunctionProblem.builder()
            .variable(Variable.real("room"))
            .variable(Variable.real("excess"))
            .variable(Variable.real("rate", 0, Double.POSITIVE_INFINITY))
            .start(20, 60, 0.1)
            .leastSquares(
                minutes.length,
                (x, r) ->
                    Arrays.setAll(r, i -> x[0] + x[1] * Math.exp(-x[2] * minutes[i]) - degrees[i]));
    Outcome fit = Auto.builder(cooling).seed(1).solve();
    System.out.println(fit.bestVariables() + " +- " + fit.standardErrors());
    return fit;
  }

  public static void main(String[] arguments) {
    solve(new double[] {0, 5, 10, 20, 40, 60}, new double[] {90.2, 75.1, 64.3, 47.0, 31.3, 24.9});
  }
}
