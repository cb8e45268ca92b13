package dev.psokit.core.internal;

import org.uma.jmetal.solution.Solution;

/** Converts between our constraints, satisfied when at most 0, and jMetal's. */
public final class Signs {
  private Signs() {}

  /** Stores an objective that is already minimised, and constraints with jMetal's sign. */
  public static void write(Solution<?> solution, double minimised, double[] constraints) {
    solution.objectives()[0] = minimised;
    for (int i = 0; i < Math.min(constraints.length, solution.constraints().length); i++) {
      // jMetal takes a NaN constraint for a satisfied one.
      solution.constraints()[i] =
          Double.isFinite(constraints[i]) ? -constraints[i] : Double.NEGATIVE_INFINITY;
    }
  }

  /** One of jMetal's constraint values in our sign. Its infinity is satisfied; ours is not. */
  public static double ours(double constraint) {
    return -Math.min(constraint, Double.MAX_VALUE);
  }
}
