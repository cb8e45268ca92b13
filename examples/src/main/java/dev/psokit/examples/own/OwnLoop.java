package dev.psokit.examples.own;

import dev.psokit.auto.Auto;
import dev.psokit.core.AskTell;
import dev.psokit.core.Outcome;
import dev.psokit.core.problem.FunctionProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.core.problem.Variable;
import java.util.List;

/** Keeps the loop to itself, as code that drives an instrument or a job queue must. */
public final class OwnLoop {
  private OwnLoop() {}

  /** Stands for a measurement. */
  static double measure(double[] point) {
    return 90 - Math.pow(point[0] - 65, 2) / 50 - Math.pow(point[1] - 2.5, 2);
  }

  static Outcome solve() {
    FunctionProblem reactor =
        FunctionProblem.builder()
            .variable(Variable.real("temperature", 20, 90))
            .variable(Variable.real("pressure", 1, 8))
            .external(Goal.MAXIMIZE, 0);
    try (AskTell run = Auto.builder(reactor).maxEvaluations(1000).seed(1).build().askTell()) {
      while (!run.isDone()) {
        List<double[]> points = run.ask();
        run.tell(points.stream().mapToDouble(point -> measure(point)).toArray());
      }
      return run.outcome();
    }
  }

  public static void main(String[] arguments) {
    System.out.println(solve().bestVariables());
  }
}
