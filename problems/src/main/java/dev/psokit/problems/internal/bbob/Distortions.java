package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.function.Transform;

/** The map that takes away a function's symmetry, and the penalty for leaving a box. */
final class Distortions {
  private Distortions() {}

  /** Raises each positive coordinate v to {@code 1 + beta sqrt(v) j / (D - 1)}. */
  static Transform asymmetry(double beta) {
    return (x, image) -> {
      double step = beta / (image.length - 1);
      for (int j = 0; j < image.length; j++) {
        double v = x[j];
        image[j] = v > 0 ? v * Math.exp(step * j * Math.sqrt(v) * Math.log(v)) : v;
      }
    };
  }

  /** {@code sum max(0, |x_j| - bound)^2}. */
  static double excess(double[] x, double bound) {
    double sum = 0;
    for (double element : x) {
      double beyond = Math.abs(element) - bound;
      if (beyond > 0) {
        sum += beyond * beyond;
      }
    }
    return sum;
  }
}
