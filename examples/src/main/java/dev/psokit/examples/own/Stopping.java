package dev.psokit.examples.own;

import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.eopso.Eopso;
import java.time.Duration;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Stops at the first of several limits, and prints the progress on the way. */
public final class Stopping {
  private Stopping() {}

  static Outcome solve(DoubleProblem plant) {
    Optimizer optimizer =
        Eopso.builder(plant)
            .maxEvaluations(50_000)
            .maxTime(Duration.ofMinutes(5))
            .target(160)
            .stall(10_000)
            .stopWhen(progress -> progress.diversity() < 1e-9)
            .onProgress(now -> System.out.println(now.evaluations() + " " + now.bestValue()))
            .seed(1)
            .build();
    optimizer.run(); // another thread may call optimizer.cancel()
    System.out.println("stopped by " + optimizer.outcome().stopReason());
    return optimizer.outcome();
  }

  public static void main(String[] arguments) {
    solve(NamedVariables.plant());
  }
}
