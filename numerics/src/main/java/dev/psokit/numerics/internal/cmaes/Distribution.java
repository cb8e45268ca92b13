package dev.psokit.numerics.internal.cmaes;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;

/** The normal distribution that CMA-ES samples, and how a ranked generation changes it. */
final class Distribution {
  final double[] mean;
  final Covariance covariance;

  /** Each coordinate's standard deviation, as of the last factorisation. */
  final double[] deviations;

  private final double[] scales;
  private final double[] stepPath;
  private final double[] path;
  private final double[] shift;
  private final boolean diagonal;
  private Rates rates;
  private int lag;
  private double[][] ranked;
  private double[] weights;
  private double step;
  private double unsettled = 1;
  private int sinceFactorised;

  Distribution(double[] start, double step, int population, boolean diagonal) {
    int dimension = start.length;
    this.step = step;
    mean = start.clone();
    covariance = diagonal ? new DiagonalCovariance(dimension) : new FullCovariance(dimension);
    this.diagonal = diagonal;
    scales = new double[dimension];
    deviations = new double[dimension];
    Arrays.fill(scales, 1);
    Arrays.fill(deviations, step);
    stepPath = new double[dimension];
    path = new double[dimension];
    shift = new double[dimension];
    resize(population);
  }

  /** Prepares for generations of this size. */
  void resize(int population) {
    rates = new Rates(mean.length, population, diagonal);
    lag = (int) Math.max(1, 0.5 / (mean.length * (rates.rankOne + rates.rankMu)));
    // The path follows the samples, so that one sum makes both updates of the covariance.
    ranked = new double[population + 1][];
    weights = new double[population + 1];
    ranked[population] = path;
    weights[population] = rates.rankOne;
  }

  void widen(double factor) {
    step *= factor;
    Arrays.setAll(deviations, j -> step * scales[j]);
  }

  double step() {
    return step;
  }

  /**
   * Learns from a generation, given for each sample its normal vector z, |z|^2 and its move y.
   *
   * @return false if the covariance has become singular
   */
  boolean update(int[] order, double[][] normals, double[] squares, double[][] moves) {
    recombine(order, normals);
    follow(stepPath, rates.stepPath, 1);
    double squaredLength = Vectors.dot(stepPath, stepPath);
    int n = mean.length;
    unsettled *= (1 - rates.stepPath) * (1 - rates.stepPath);
    boolean steady = squaredLength < (1 - unsettled) * (2 + 4.0 / (n + 1)) * n;

    recombine(order, moves);
    Vectors.add(mean, step, shift);
    follow(path, rates.path, steady ? 1 : 0);
    for (int i = 0; i < order.length; i++) {
      ranked[i] = moves[order[i]];
      weights[i] =
          rates.rankMu * rates.weights[i] * (i < rates.parents ? 1 : n / squares[order[i]]);
    }
    double missed = steady ? 0 : rates.rankOne * rates.path * (2 - rates.path);
    covariance.learn(rates.kept + missed, weights, ranked);

    double excess = Math.sqrt(squaredLength) / rates.expectedLength - 1;
    step *= Math.exp(Math.min(1, rates.stepPath / rates.damping * excess));
    sinceFactorised = (sinceFactorised + 1) % lag;
    boolean regular = sinceFactorised > 0 || covariance.factorise(scales);
    for (int j = 0; j < n; j++) {
      deviations[j] = step * scales[j];
      mean[j] = Math.max(-2 * deviations[j], Math.min(1 + 2 * deviations[j], mean[j]));
    }
    return regular;
  }

  /** Makes the shift the weighted mean of the better half of these vectors. */
  private void recombine(int[] order, double[][] vectors) {
    for (int i = 0; i < rates.parents; i++) {
      ranked[i] = vectors[order[i]];
    }
    Arrays.fill(shift, 0);
    RowSums.add(shift, shift.length, rates.weights, ranked, 0, rates.parents);
  }

  /** Lets an evolution path fade at this rate, and adds a share of the shift to it. */
  private void follow(double[] trail, double rate, double share) {
    double gain = share * Math.sqrt(rate * (2 - rate) * rates.effectiveParents);
    for (int j = 0; j < trail.length; j++) {
      trail[j] = (1 - rate) * trail[j] + gain * shift[j];
    }
  }
}
