package dev.psokit.problems.internal.function;

/** {@code sum (x_j - c_j)^2}, in one pass and two running sums that do not wait for each other. */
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
    double even = 0;
    double odd = 0;
    int j = 0;
    for (; j < center.length - 1; j += 2) {
      even += term(x, j);
      odd += term(x, j + 1);
    }
    return (j < center.length ? even + term(x, j) : even) + odd;
  }

  private double term(double[] x, int j) {
    double distance = x[j] - center[j];
    return distance * distance;
  }
}
