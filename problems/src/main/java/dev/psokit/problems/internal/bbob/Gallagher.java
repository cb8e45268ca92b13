package dev.psokit.problems.internal.bbob;

import dev.psokit.problems.internal.bbob.Instance.Shape;
import dev.psokit.problems.internal.function.DoubleArrays;
import dev.psokit.problems.internal.function.Kernel;
import dev.psokit.problems.internal.function.Landscape;
import dev.psokit.problems.internal.function.Matrix;

/**
 * Gallagher's peaks: {@code osz(10 - max_p H_p exp(-sum_j S_pj (v_j - y_pj)^2 / (2 D)))^2}.
 *
 * <p>The highest peak at a point is found among the exponents, so one {@code exp} serves them all.
 * The data is kept by axis, so that one vector instruction works on several peaks.
 */
final class Gallagher implements Kernel {
  private static final double HIGHEST = 10;

  private final double[] depths;
  private final double[][] weights;
  private final double[][] centers;
  private final double[] exponents;

  private Gallagher(double[] depths, double[][] weights, double[][] centers) {
    this.depths = depths;
    this.weights = weights;
    this.centers = centers;
    this.exponents = new double[depths.length];
  }

  /**
   * Draws the peaks.
   *
   * @param span the width of the cube that holds their centres
   * @param bestCondition the condition number of the highest
   */
  static Shape of(Instance data, int peaks, double span, double bestCondition) {
    int dimension = data.dimension();
    int[] conditions = CocoRandom.order(peaks - 1, data.seed());
    double[] u = CocoRandom.uniform(dimension * peaks, data.seed());
    Matrix q = data.q();
    double[][] weights = new double[dimension][peaks];
    double[][] centers = new double[dimension][peaks];
    for (int p = 0; p < peaks; p++) {
      double logCondition =
          p == 0 ? Math.log(bestCondition) : Math.log(1000) * conditions[p - 1] / (peaks - 2);
      int[] axes = CocoRandom.order(dimension, data.seed() + 1000L * p);
      double[] center = q.times(center(u, p, dimension, span));
      for (int j = 0; j < dimension; j++) {
        double exponent = axes[j] / (dimension - 1.0) - 0.5;
        weights[j][p] = Math.exp(logCondition * exponent) / (2 * dimension);
        centers[j][p] = center[j];
      }
    }
    double[] depths =
        DoubleArrays.of(
            peaks, p -> p == 0 ? 0 : Math.log(HIGHEST / (1.1 + 8.0 * (p - 1) / (peaks - 2))));
    Landscape landscape = () -> new Gallagher(depths, weights, centers);
    return new Shape(landscape.after(dimension, q), center(u, 0, dimension, span)).penalized(1);
  }

  private static double[] center(double[] u, int peak, int dimension, double span) {
    double shrink = peak == 0 ? 0.8 : 1;
    return DoubleArrays.of(dimension, j -> shrink * (span * u[peak * dimension + j] - span / 2));
  }

  @Override
  public double at(double[] v) {
    System.arraycopy(depths, 0, exponents, 0, depths.length);
    for (int j = 0; j < v.length; j++) {
      addAxis(exponents, weights[j], centers[j], v[j]);
    }
    double least = exponents[0];
    for (double exponent : exponents) {
      if (exponent < least) {
        least = exponent;
      }
    }
    double value = Oscillation.of(HIGHEST - HIGHEST * Math.exp(-least));
    return value * value;
  }

  private static void addAxis(double[] sums, double[] weights, double[] centers, double v) {
    for (int p = 0; p < sums.length; p++) {
      double distance = v - centers[p];
      sums[p] += weights[p] * distance * distance;
    }
  }
}
