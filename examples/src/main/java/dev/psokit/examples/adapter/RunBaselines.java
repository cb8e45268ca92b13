package dev.psokit.examples.adapter;

import dev.psokit.core.Algorithms;
import dev.psokit.core.Optimizer;
import dev.psokit.core.Outcome;
import dev.psokit.problems.Problems;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Runs a baseline by its name, and a registered jMetal algorithm by its class. */
public final class RunBaselines {
  private RunBaselines() {}

  static Outcome clpso(DoubleProblem problem) {
    return Optimizer.builder(Algorithms.named("clpso"), problem)
        .set("variant", "article")
        .seed(1)
        .solve();
  }

  static Outcome exponentialDe(DoubleProblem problem) {
    return Optimizer.builder(new ExponentialDe(), problem).seed(1).solve();
  }

  public static void main(String[] args) {
    DoubleProblem problem = Problems.create("rastrigin-shifted", 10, 1);
    System.out.println("clpso: " + clpso(problem).bestValue());
    System.out.println("exponential-de: " + exponentialDe(problem).bestValue());
  }
}
