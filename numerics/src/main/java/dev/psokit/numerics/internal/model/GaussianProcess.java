package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;

/**
 * A Gaussian process through some values, with the likeliest constant mean and variance.
 *
 * @param weights K⁻¹ (values - mean)
 */
@SuppressWarnings("ArrayRecordComponent") // Processes are never compared.
record GaussianProcess(
    Kernel kernel, double[] values, double mean, double variance, double[] weights) {
  /** Keeps the logarithm finite where rounding leaves no variance. */
  private static final double LEAST_VARIANCE = 1e-100;

  static GaussianProcess of(Kernel kernel, double[] values) {
    double[] ones = new double[values.length];
    Arrays.fill(ones, 1);
    double[] shares = kernel.solve(ones);
    double mean = Vectors.dot(shares, values) / Vectors.dot(shares, ones);
    double[] centred = values.clone();
    Vectors.add(centred, -mean, ones);
    double[] weights = kernel.solve(centred);
    double variance = Math.max(LEAST_VARIANCE, Vectors.dot(weights, centred) / values.length);
    return new GaussianProcess(kernel, values, mean, variance, weights);
  }

  /** The process through the same values under another metric. */
  GaussianProcess under(Metric metric) {
    return of(kernel.under(metric), values);
  }

  /** The negative log likelihood, up to a constant. */
  double misfit() {
    return 0.5 * (values.length * Math.log(variance) + kernel.logDeterminant());
  }

  /** The value at one of its points, without the noise. */
  double smoothed(int index) {
    return values[index] - Math.exp(kernel.metric().logNugget()) * weights[index];
  }

  /**
   * The process that also has these points, at their predicted values. Its predictions are the
   * same, but more certain near them.
   */
  GaussianProcess expecting(double[][] points) {
    if (points.length == 0) {
      return this;
    }
    double[] padded = Arrays.copyOf(weights, weights.length + points.length);
    return new GaussianProcess(kernel.with(points), values, mean, variance, padded);
  }

  Prediction at(double[] point) {
    return new Prediction(this, point);
  }
}
