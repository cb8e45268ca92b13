package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.function.Transform;
import dev.psokit.problems.internal.function.Turns;

/** The non-linear maps that take away the functions' regularity and symmetry. */
final class Distortions {
  private Distortions() {}

  /** Applies {@link #oscillated} to each coordinate. */
  static void oscillate(double[] x, double[] image) {
    // The calls have a loop of their own, so that they do not interrupt the arithmetic.
    for (int j = 0; j < image.length; j++) {
      image[j] = logSize(x[j]);
    }
    for (int j = 0; j < image.length; j++) {
      image[j] = x[j] * ripple(Math.copySign(1, x[j]), image[j]);
    }
  }

  /**
   * {@code v exp(0.049 (sin(a ln |v|) + sin(b ln |v|)))}, where (a, b) is (10, 7.9) for a positive
   * v and (5.5, 3.1) for a negative one.
   */
  static double oscillated(double v) {
    return v * ripple(Math.copySign(1, v), logSize(v));
  }

  private static double logSize(double v) {
    return Math.log(Math.abs(v) + Double.MIN_NORMAL);
  }

  private static double ripple(double sign, double logSize) {
    double turns = logSize * Turns.PER_RADIAN;
    double first = Turns.sin((7.75 + 2.25 * sign) * turns);
    double second = Turns.sin((5.5 + 2.4 * sign) * turns);
    double t = 0.049 * (first + second);
    // Taylor's series of exp: as |t| < 0.1, the terms left out are below 3e-17.
    double u = t * t;
    double even = 1.0 / 2 + u * (1.0 / 24 + u * (1.0 / 720 + u * (1.0 / 40_320)));
    double odd = 1.0 / 6 + u * (1.0 / 120 + u * (1.0 / 5040 + u * (1.0 / 362_880)));
    return 1 + (t + u * (even + t * odd));
  }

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
