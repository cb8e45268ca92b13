package dev.psokit.problems.internal.function;

/** The functions that are fast as printed. Each has the minimum 0. */
public final class Polynomials {
  private Polynomials() {}

  /** Schwefel's problem 1.2: {@code sum_i (x_1 + ... + x_i)^2}. */
  public static double quadric(double[] x) {
    double partial = 0;
    double sum = 0;
    for (double element : x) {
      partial += element;
      sum += partial * partial;
    }
    return sum;
  }

  /** The sum of {@link #valley} over neighbouring coordinates. */
  public static double rosenbrock(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length - 1; j++) {
      sum += valley(x[j], x[j + 1]);
    }
    return sum;
  }

  /** {@code 100 (a^2 - b)^2 + (a - 1)^2}. */
  public static double valley(double a, double b) {
    double across = a * a - b;
    return 100 * across * across + (a - 1) * (a - 1);
  }

  /** {@code sum floor(x_j + 0.5)^2}. */
  public static double step(double[] x) {
    double sum = 0;
    for (double element : x) {
      double whole = Math.floor(element + 0.5);
      sum += whole * whole;
    }
    return sum;
  }

  /** {@code sum (j + 1) x_j^4}, with j counted from 1. */
  public static double quartic(double[] x) {
    double sum = 0;
    double weight = 2;
    for (double element : x) {
      double square = element * element;
      sum += weight * (square * square);
      weight++;
    }
    return sum;
  }

  /** {@code sum w_j x_j^2}. */
  public static Landscape ellipsoid(double[] weights) {
    return () -> x -> weightedSquares(weights, x);
  }

  public static double weightedSquares(double[] weights, double[] x) {
    double sum = 0;
    for (int j = 0; j < weights.length; j++) {
      sum += weights[j] * (x[j] * x[j]);
    }
    return sum;
  }
}
