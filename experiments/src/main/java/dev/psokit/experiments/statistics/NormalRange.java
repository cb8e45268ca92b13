package dev.psokit.experiments.statistics;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * The range of k standard normal values: the studentised range with infinite degrees of freedom,
 * which Commons Statistics lacks.
 */
final class NormalRange {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final double STEP = 0.05;
  private static final int STEPS = 400;

  private NormalRange() {}

  /**
   * The chance that the range exceeds q. With z the lowest value and S the normal survival
   * function, it is the integral of k phi(z) (S(z)^(k-1) - (S(z) - S(z+q))^(k-1)).
   */
  static double survival(double q, int k) {
    double sum = 0;
    for (int i = -STEPS; i <= STEPS / 2; i++) {
      double z = i * STEP;
      double above = NORMAL.survivalProbability(z);
      double beyond = Math.min(1, NORMAL.survivalProbability(z + q) / above);
      sum -= NORMAL.density(z) * Math.pow(above, k - 1) * Math.expm1((k - 1) * Math.log1p(-beyond));
    }
    return Math.min(1, k * sum * STEP);
  }

  static double exceededWith(double chance, int k) {
    return new BrentSolver(1e-9).solve(200, q -> survival(q, k) - chance, 0, 20);
  }
}
