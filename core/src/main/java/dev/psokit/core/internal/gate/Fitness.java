package dev.psokit.core.internal.gate;

import dev.psokit.core.plugin.Search;

/** The feasibility rules as one finite number, on the scale that {@link Search} documents. */
final class Fitness {
  static final double WORST = 1e300;

  private static final double LINEAR_LIMIT = 1e100;
  private static final double INFINITE = 1e104;

  private Fitness() {}

  /** The sum of the constraints above 0; infinite if one of them is not finite. */
  static double violation(double[] constraints) {
    double sum = 0;
    for (double constraint : constraints) {
      sum += Double.isFinite(constraint) ? Math.max(0, constraint) : Double.POSITIVE_INFINITY;
    }
    return sum;
  }

  static double of(double minimised, double violation) {
    return violation == 0 && Math.abs(minimised) <= LINEAR_LIMIT
        ? minimised
        : unusual(minimised, violation);
  }

  private static double unusual(double minimised, double violation) {
    if (Double.isNaN(minimised)) {
      return WORST;
    }
    if (violation > 0) {
      return 1e230 * Math.max(1e-60, Math.min(1e60, violation));
    }
    double compressed = LINEAR_LIMIT * (1 + Math.log(Math.abs(minimised) / LINEAR_LIMIT));
    return Math.copySign(Math.min(compressed, INFINITE), minimised);
  }
}
