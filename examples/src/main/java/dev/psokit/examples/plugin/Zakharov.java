package dev.psokit.examples.plugin;

import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Variable;
import dev.psokit.problems.ProblemPlugin;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** A whole problem plug-in. */
public final class Zakharov implements ProblemPlugin {
  @Override
  public String name() {
    return "zakharov";
  }

  @Override
  public String summary() {
    return "Zakharov's function, in [-5, 10]";
  }

  @Override
  public DoubleProblem create(int dimension, int instance) {
    FunctionProblem.Builder problem = FunctionProblem.builder().name(name());
    for (int j = 1; j <= dimension; j++) {
      problem.variable(Variable.real("x" + j, -5, 10));
    }
    return problem.minimize(Zakharov::value);
  }

  private static double value(double[] x) {
    double squares = 0;
    double weighted = 0;
    for (int j = 0; j < x.length; j++) {
      squares += x[j] * x[j];
      weighted += 0.5 * (j + 1) * x[j];
    }
    return squares + Math.pow(weighted, 2) + Math.pow(weighted, 4);
  }
}
