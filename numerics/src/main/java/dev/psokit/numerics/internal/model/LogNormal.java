package dev.psokit.numerics.internal.model;

import org.apache.commons.math3.special.Erf;

/**
 * The logarithm of a function of the standard normal distribution at some z, and that logarithm's
 * derivative. Both stay accurate far out in the lower tail, where the function underflows.
 */
record LogNormal(double value, double slope) {
  /** Below this z, four terms of the asymptotic series are right to seven digits. */
  private static final double TAIL = -20;

  /** Above this z, the probability is 1 to the last digit. */
  private static final double CERTAIN = 8.5;

  private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  /** Of the probability Φ(z). */
  static LogNormal probability(double z) {
    if (z < TAIL) {
      double ratio = millsRatio(z);
      return new LogNormal(logDensity(z) + Math.log(ratio), 1 / ratio);
    }
    double probability = cumulative(z);
    return new LogNormal(Math.log(probability), Math.exp(logDensity(z)) / probability);
  }

  /** Of the expected improvement φ(z) + z Φ(z). */
  static LogNormal improvement(double z) {
    if (z < TAIL) {
      double t = 1 / (z * z);
      double ratio = t * (1 - 3 * t * (1 - 5 * t * (1 - 7 * t)));
      return new LogNormal(logDensity(z) + Math.log(ratio), millsRatio(z) / ratio);
    }
    double probability = cumulative(z);
    double improvement = Math.exp(logDensity(z)) + z * probability;
    return new LogNormal(Math.log(improvement), probability / improvement);
  }

  /** Φ(z) / φ(z) in the lower tail. */
  private static double millsRatio(double z) {
    double t = 1 / (z * z);
    return (1 - t * (1 - 3 * t * (1 - 5 * t))) / -z;
  }

  private static double cumulative(double z) {
    return z < CERTAIN ? 0.5 * Erf.erfc(-z / Math.sqrt(2)) : 1;
  }

  private static double logDensity(double z) {
    return -0.5 * z * z - LOG_ROOT_TWO_PI;
  }
}
