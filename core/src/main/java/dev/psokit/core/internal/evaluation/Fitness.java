package dev.psokit.core.internal.evaluation;

import dev.psokit.core.plugin.Search;

/** The feasibility rules as one finite number, on the scale that {@link Search} documents. */
public final class Fitness {
  private static final double WORST = 1e300;
  private static final double LINEAR_LIMIT = 1e100;
  private static final double INFINITE = 1e104;

  private Fitness() {}

  /**
   * The sum of the constraints above 0; infinite if one of them is not finite.
   *
   * @param undeclared a violation for which the problem has no constraint
   */
  public static double violation(double undeclared, double[] constraints) {
    double sum = undeclared;
    for (double constraint : constraints) {
      sum += Double.isFinite(constraint) ? Math.max(0, constraint) : Double.POSITIVE_INFINITY;
    }
    return sum;
  }

  public static double of(double minimised, double violation) {
    return violation == 0 && Math.abs(minimised) <= LINEAR_LIMIT
        ? minimised
        : unusual(minimised, violation);
  }

  /** Of a point that breaks a requirement: worse than any that has a value, and still in order. */
  static double forbidden(double violation) {
    return 1e295 * Math.pow(limited(violation), 1.0 / 15);
  }

  private static double limited(double violation) {
    return Math.max(1e-60, Math.min(1e60, violation));
  }

  private static double unusual(double minimised, double violation) {
    if (Double.isNaN(minimised)) {
      return WORST;
    }
    if (violation > 0) {
      return 1e230 * limited(violation);
    }
    double compressed = LINEAR_LIMIT * (1 + Math.log(Math.abs(minimised) / LINEAR_LIMIT));
    return Math.copySign(Math.min(compressed, INFINITE), minimised);
  }
}
