package dev.psokit.numerics.internal.cmaes;

import java.util.Arrays;

/** The default weights and learning rates of the active CMA-ES (Hansen's tutorial, table 1). */
final class Rates {
  /** By rank. Those of the better half sum to 1, and the others are negative. */
  final double[] weights;

  final int parents;
  final double effectiveParents;
  final double stepPath;
  final double damping;
  final double path;
  final double rankOne;
  final double rankMu;

  /** The share of the covariance that a generation keeps. */
  final double kept;

  /** The mean length of a standard normal vector. */
  final double expectedLength;

  /** A diagonal has fewer entries to learn, so it learns (n + 1.5) / 3 times as fast. */
  Rates(int dimension, int population, boolean diagonal) {
    parents = population / 2;
    double[] raw = new double[population];
    Arrays.setAll(raw, i -> Math.log((population + 1) / (2.0 * (i + 1))));
    double[] better = Arrays.copyOfRange(raw, 0, parents);
    double[] worse = Arrays.copyOfRange(raw, parents, population);
    double mu = effectiveSize(better);
    double n = dimension;
    double speed = diagonal ? (n + 1.5) / 3 : 1;
    effectiveParents = mu;
    stepPath = (mu + 2) / (n + mu + 5);
    damping = 1 + stepPath + 2 * Math.max(0, Math.sqrt((mu - 1) / (n + 1)) - 1);
    path = (4 + mu / n) / (n + 4 + 2 * mu / n);
    rankOne = speed * 2 / ((n + 1.3) * (n + 1.3) + mu);
    rankMu = Math.min(1 - rankOne, speed * 2 * (mu - 1.75 + 1 / mu) / ((n + 2) * (n + 2) + mu));
    double negative =
        Math.min(
            Math.min(1 + rankOne / rankMu, 1 + 2 * effectiveSize(worse) / (mu + 2)),
            (1 - rankOne - rankMu) / (n * rankMu));
    kept = 1 - rankOne - rankMu * (1 - negative);
    expectedLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
    double betterScale = 1 / Arrays.stream(better).sum();
    double worseScale = -negative / Arrays.stream(worse).sum();
    weights = new double[population];
    Arrays.setAll(weights, i -> raw[i] * (i < parents ? betterScale : worseScale));
  }

  private static double effectiveSize(double[] weights) {
    double sum = Arrays.stream(weights).sum();
    return sum * sum / Arrays.stream(weights).map(weight -> weight * weight).sum();
  }
}
