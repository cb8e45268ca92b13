package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Search;
import dev.psokit.core.swarm.Ranking;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One run of CMA-ES on a noisy objective. Left alone, its step would shrink until noise decides the
 * ranking, and it would stand still. So it widens the step while repeated samples disagree, lets
 * its population grow with its age, and averages its means.
 */
final class NoisyRun {
  /** The population is the samples so far over this many per variable. */
  private static final double AGE_PER_MEMBER = 10;

  /** A mean's weight in the average grows with this power of its age, less one. */
  private static final double RECENCY = 5;

  /** The agreement that the first population needs; a larger one can do with less. */
  private static final double FIRST_AGREEMENT = 0.6;

  private static final double WIDENING = 0.5;
  private static final double WIDE_ENOUGH = 0.2;

  private final RankAgreement agreement = new RankAgreement();
  private final Search search;
  private final UnitCube cube;
  private final Projection projection;
  private final double[] average;
  private CmaEs cma;
  private int population;
  private long age;

  /** Begins at a point of the cube. */
  NoisyRun(
      Search search,
      UnitCube cube,
      Projection projection,
      double[] mean,
      double step,
      boolean diagonal) {
    this.search = search;
    this.cube = cube;
    this.projection = projection;
    population = CmaEs.usualPopulation(cube.dimension());
    cma = new CmaEs(mean, step, population, diagonal, search.random());
    average = mean.clone();
  }

  void generation() {
    int dimension = cube.dimension();
    int due = CmaEs.grown(population, age / (AGE_PER_MEMBER * dimension * population), dimension);
    if (due >= 1.2 * population) {
      population = due;
      cma = cma.resized(population);
    }
    search.nextIteration();
    double[][] samples = cma.ask();
    Projection.Moved[] moved =
        projection.moveAll(
            mean(),
            Arrays.stream(samples).map(cube::toBox).toArray(double[][]::new),
            0.01 * narrowest());
    double[] fitness = Arrays.stream(moved).mapToDouble(Projection.Moved::fitness).toArray();
    agreement.add(fitness, repeat(moved));
    cma.tell(projection.isOfUse() ? ranks(samples, moved, fitness) : fitness);
    double wanted =
        FIRST_AGREEMENT * Math.pow((double) CmaEs.usualPopulation(dimension) / population, 0.25);
    if (agreement.value() < wanted && narrowest() < WIDE_ENOUGH) {
      cma.widen(Math.exp(WIDENING * (wanted - agreement.value())));
    }
    age += population;
    double share = Math.min(1, RECENCY * population / age);
    double[] mean = cma.mean();
    Arrays.setAll(average, j -> average[j] + share * (mean[j] - average[j]));
  }

  /**
   * Ranks each sample by its value on the constraints. A slight penalty for the way there keeps the
   * mean near them.
   */
  private double[] ranks(double[][] samples, Projection.Moved[] moved, double[] fitness) {
    double[] deviations = cma.deviations();
    double[] ranks = new double[population];
    int[] order = new Ranking(population).sort(fitness, population);
    for (int rank = 0; rank < population; rank++) {
      int k = order[rank];
      double[] reached = cube.fromBox(moved[k].point().position());
      double way = 0;
      for (int j = 0; j < reached.length; j++) {
        way += Math.pow((reached[j] - samples[k][j]) / deviations[j], 2);
      }
      ranks[k] = rank + 0.1 * way * population / reached.length;
    }
    return ranks;
  }

  /** A second fitness for each of the first tenth of the samples. */
  private double[] repeat(Projection.Moved[] moved) {
    double[][] positions = new double[Math.max(1, population / 10)][];
    Arrays.setAll(positions, k -> moved[k].point().position().clone());
    Point[] points = Point.evaluateAll(search, positions);
    double[] fitness = new double[points.length];
    Arrays.setAll(fitness, k -> moved[k].fitnessOf(points[k]));
    return fitness;
  }

  /** Whether a point of the box lies within four deviations of the mean in every variable. */
  boolean reaches(double[] point) {
    double[] sample = cube.fromBox(point);
    double[] mean = cube.fromBox(mean());
    double[] deviations = cma.deviations();
    return IntStream.range(0, mean.length)
        .allMatch(j -> Math.abs(sample[j] - mean[j]) <= 4 * deviations[j]);
  }

  /**
   * How unsure it is of a variable at most, as a share of the range: the deviation, and how far the
   * mean has lately moved.
   */
  double blur() {
    double[] mean = cma.mean();
    double[] deviations = cma.deviations();
    return IntStream.range(0, mean.length)
        .mapToDouble(j -> deviations[j] + 2 * Math.abs(mean[j] - average[j]))
        .max()
        .orElseThrow();
  }

  private double narrowest() {
    return Arrays.stream(cma.deviations()).min().orElseThrow();
  }

  /** Whether its distribution has collapsed, or its values no longer differ. */
  boolean isOver() {
    return cma.exhausted() || cma.converged();
  }

  /** The latest mean, in the box. */
  double[] mean() {
    return cube.toBox(cma.mean());
  }

  /** The average of the means, mostly of the last third of the run, in the box. */
  double[] average() {
    return cube.toBox(average);
  }
}
