package dev.psokit.problems.internal.function;

/** {@code sum (x_j - c_j)^2}, in one pass and four running sums that do not wait for each other. */
public final class Sphere implements Kernel {
  private final double[] center;

  private Sphere(double[] center) {
    this.center = center;
  }

  public static Landscape around(double[] center) {
    return () -> new Sphere(center);
  }

  @Override
  public double at(double[] x) {
    double[] c = center;
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int j = 0;
    for (; j < c.length - 3; j += 4) {
      first += square(x[j] - c[j]);
      second += square(x[j + 1] - c[j + 1]);
      third += square(x[j + 2] - c[j + 2]);
      fourth += square(x[j + 3] - c[j + 3]);
    }
    for (; j < c.length; j++) {
      first += square(x[j] - c[j]);
    }
    return (first + second) + (third + fourth);
  }

  private static double square(double value) {
    return value * value;
  }
}
