package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;

/** The mean and the variance of a Gaussian process at one point, without the noise. */
final class Prediction {
  /** A smaller share of the process's variance is lost in rounding. */
  private static final double LEAST_SHARE = 1e-15;

  private final GaussianProcess process;
  private final double[] image;
  private final double[] decays;
  private final double[] solved;
  private final double mean;
  private final double share;

  Prediction(GaussianProcess process, double[] point) {
    this.process = process;
    Kernel kernel = process.kernel();
    image = kernel.metric().times(point);
    decays = new double[process.weights().length];
    double[] correlations = new double[decays.length];
    kernel.correlate(image, correlations, decays);
    solved = kernel.solve(correlations);
    mean = process.mean() + Vectors.dot(correlations, process.weights());
    share = 1 - Vectors.dot(correlations, solved);
  }

  double mean() {
    return mean;
  }

  double variance() {
    return process.variance() * Math.max(LEAST_SHARE, share);
  }

  /** Adds the gradient of a function that has these derivatives by the mean and the variance. */
  void addGradient(double byMean, double byVariance, double[] gradient) {
    double bySolved = share > LEAST_SHARE ? -2 * process.variance() * byVariance : 0;
    double[] weights = process.weights();
    double[] pulls = new double[decays.length];
    for (int i = 0; i < pulls.length; i++) {
      pulls[i] = (byMean * weights[i] + bySolved * solved[i]) * decays[i];
    }
    process.kernel().addGradient(image, pulls, gradient);
  }
}
