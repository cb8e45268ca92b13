package dev.psokit.auto.internal;

import dev.psokit.core.internal.Vectors;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.swarm.Ranking;
import dev.psokit.numerics.internal.cmaes.Judge;
import dev.psokit.numerics.internal.cmaes.Launch;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.Arrays;

/**
 * One run of CMA-ES with a diagonal covariance matrix, in time and memory linear in the dimension.
 * Its rates are those of Commons Math's diagonal mode, which holds dense matrices all the same.
 */
final class DiagonalCma {
  private static final double SMALLEST_DEVIATION = 1e-13;
  private static final double LARGEST_DEVIATION = 1e3;

  private final RandomStream random;
  private final int generations;
  private final int dimension;
  private final double[] weights;
  private final double effectiveParents;
  private final double pathRate;
  private final double stepRate;
  private final double damping;
  private final double rankOneRate;
  private final double rankMuRate;
  private final double expectedLength;
  private final double[] mean;
  private final double[] scales;
  private final double[] path;
  private final double[] stepPath;
  private final double[] shift;
  private final double[] spread;
  private final double[][] normals;
  private final double[][] samples;
  private final double[] fitness;
  private final Ranking ranking;
  private double step;

  DiagonalCma(Launch launch, RandomStream random) {
    this.random = random;
    generations = launch.generations();
    mean = launch.mean().clone();
    step = launch.step();
    dimension = mean.length;
    weights = logarithmicWeights(launch.population() / 2);
    double mu = 1 / Vectors.dot(weights, weights);
    double n = dimension;
    effectiveParents = mu;
    pathRate = (4 + mu / n) / (n + 4 + 2 * mu / n);
    stepRate = (mu + 2) / (n + mu + 3);
    damping = 1 + 2 * Math.max(0, Math.sqrt((mu - 1) / (n + 1)) - 1) + stepRate;
    double speedUp = (n + 1.5) / 3;
    rankOneRate = speedUp * 2 / ((n + 1.3) * (n + 1.3) + mu);
    rankMuRate =
        Math.min(1 - rankOneRate, speedUp * 2 * (mu - 2 + 1 / mu) / ((n + 2) * (n + 2) + mu));
    expectedLength = Math.sqrt(n) * (1 - 1 / (4 * n) + 1 / (21 * n * n));
    scales = new double[dimension];
    Arrays.fill(scales, 1);
    path = new double[dimension];
    stepPath = new double[dimension];
    shift = new double[dimension];
    spread = new double[dimension];
    normals = new double[launch.population()][dimension];
    samples = new double[launch.population()][dimension];
    fitness = new double[launch.population()];
    ranking = new Ranking(launch.population());
  }

  private static double[] logarithmicWeights(int parents) {
    double[] weights = new double[parents];
    Arrays.setAll(weights, i -> Math.log((parents + 0.5) / (i + 1)));
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / sum);
    return weights;
  }

  /** Runs until the judge ends the run, or the distribution has collapsed or diverged. */
  void run(Judge judge) {
    for (int generation = 1; generation <= generations; generation++) {
      sample();
      if (!judge.score(samples, fitness)) {
        return;
      }
      recombine(rankWithPenalty());
      double widest = adapt(generation);
      if (!(widest > SMALLEST_DEVIATION && widest < LARGEST_DEVIATION)) {
        return;
      }
    }
  }

  private void sample() {
    for (int k = 0; k < samples.length; k++) {
      for (int j = 0; j < dimension; j++) {
        normals[k][j] = random.nextGaussian();
        samples[k][j] = mean[j] + step * scales[j] * normals[k][j];
      }
    }
  }

  /**
   * Orders the samples by their rank, from 0 to 1, plus 0.3 / sqrt(n) times their squared distance
   * from the cube in standard deviations. That keeps the mean within reach of a bound at any scale.
   */
  private int[] rankWithPenalty() {
    int[] order = ranking.sort(fitness, samples.length);
    for (int place = 0; place < samples.length; place++) {
      double[] sample = samples[order[place]];
      double distance = 0;
      for (int j = 0; j < dimension; j++) {
        if (sample[j] < 0 || sample[j] > 1) {
          double excess = (sample[j] - UnitCube.clip(sample[j])) / (step * scales[j]);
          distance += excess * excess;
        }
      }
      fitness[order[place]] =
          (double) place / samples.length + 0.3 / Math.sqrt(dimension) * distance;
    }
    return ranking.sort(fitness, samples.length);
  }

  /** Takes the weighted mean of the better half's normal numbers, and of their squares. */
  private void recombine(int[] order) {
    Arrays.fill(shift, 0);
    Arrays.fill(spread, 0);
    for (int i = 0; i < weights.length; i++) {
      double[] normal = normals[order[i]];
      for (int j = 0; j < dimension; j++) {
        shift[j] += weights[i] * normal[j];
        spread[j] += weights[i] * normal[j] * normal[j];
      }
    }
  }

  /** Updates mean, paths, scales and step, and returns the largest standard deviation. */
  private double adapt(int generation) {
    double stepGain = Math.sqrt(stepRate * (2 - stepRate) * effectiveParents);
    for (int j = 0; j < dimension; j++) {
      stepPath[j] = (1 - stepRate) * stepPath[j] + stepGain * shift[j];
    }
    double length = Vectors.length(stepPath) / expectedLength;
    double settled = Math.sqrt(1 - Math.pow(1 - stepRate, 2.0 * generation));
    boolean steady = length / settled < 1.4 + 2.0 / (dimension + 1);
    double pathShare = pathRate * (2 - pathRate);
    double pathGain = steady ? Math.sqrt(pathShare * effectiveParents) : 0;
    double kept = 1 - rankOneRate - rankMuRate + (steady ? 0 : rankOneRate * pathShare);
    double widest = 0;
    for (int j = 0; j < dimension; j++) {
      mean[j] += step * scales[j] * shift[j];
      path[j] = (1 - pathRate) * path[j] + pathGain * scales[j] * shift[j];
      double variance = scales[j] * scales[j] * (kept + rankMuRate * spread[j]);
      scales[j] = Math.sqrt(variance + rankOneRate * path[j] * path[j]);
      widest = Math.max(widest, scales[j]);
    }
    step *= Math.exp(Math.min(1, (length - 1) * stepRate / damping));
    return step * widest;
  }
}
