package dev.psokit.examples.problems;

import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.problems.ProblemPlugin;
import dev.psokit.problems.Problems;
import java.util.List;

/** Takes a problem and a suite from the catalogue. */
public final class CatalogExample {
  private CatalogExample() {}

  /** Says what was found. */
  static String describe() {
    ArrayProblem rastrigin = Problems.create("rastrigin-shifted", 10, 1); // dimension, instance
    double error = rastrigin.value(new double[10]) - rastrigin.optimum().orElseThrow();
    List<ProblemPlugin> bbob = Problems.expand("bbob");
    return "error at the centre: " + Math.round(error) + "; BBOB functions: " + bbob.size();
  }

  public static void main(String[] args) {
    System.out.println(describe());
  }
}
