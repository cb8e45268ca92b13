package dev.psokit.numerics.internal.cmaes;

import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.RandomStream;
import dev.psokit.core.swarm.Ranking;
import dev.psokit.numerics.internal.space.UnitCube;

/**
 * One run of the active CMA-ES in the unit cube: {@link #ask} for a generation, then {@link #tell}
 * its fitnesses. It samples through a Cholesky factor, so it needs no eigenvectors, and a
 * generation allocates nothing.
 *
 * <p>A sample outside the cube is evaluated at the nearest point inside. It is learnt from as it
 * was drawn, but ranked with a penalty.
 */
public final class CmaEs {
  /** The parameter {@code diagonal-from}. */
  public static final Parameter<Integer> DIAGONAL_FROM =
      Parameter.integer(
              "diagonal-from",
              100,
              1,
              2001,
              "Number of variables from which CMA-ES learns only their scales, not how they interact")
          .notTuned();

  private static final int LARGEST_POPULATION = 2048;
  private static final double SMALLEST_DEVIATION = 1e-15;
  private static final double LARGEST_DEVIATION = 1e3;

  private final RandomStream random;
  private final Distribution distribution;
  private final History history;
  private final Ranking ranking;
  private final double[][] normals;
  private final double[] squares;
  private final double[][] moves;
  private final double[][] samples;
  private final double[] penalties;
  private final double[] best;
  private double bestFitness = Double.POSITIVE_INFINITY;
  private long generationsLeft;
  private boolean penalised;
  private boolean exhausted;

  /**
   * Begins a run.
   *
   * @param step the first standard deviation of every coordinate
   * @param population the samples of each generation, at least 4
   * @param diagonal whether to learn only the scales of the coordinates
   */
  public CmaEs(double[] mean, double step, int population, boolean diagonal, RandomStream random) {
    this(new Distribution(mean, step, population, diagonal), population, random);
  }

  private CmaEs(Distribution distribution, int population, RandomStream random) {
    int dimension = distribution.mean.length;
    this.random = random;
    this.distribution = distribution;
    history = new History(dimension, population);
    ranking = new Ranking(population);
    normals = new double[population][dimension];
    squares = new double[population];
    moves = new double[population][dimension];
    samples = new double[population][dimension];
    penalties = new double[population];
    best = distribution.mean.clone();
    generationsLeft = (long) (100 + 50 * Math.pow(dimension + 3.0, 2) / Math.sqrt(population));
  }

  /** A run that takes over this one's distribution, with another population. This one is over. */
  public CmaEs resized(int population) {
    distribution.resize(population);
    return new CmaEs(distribution, population, random);
  }

  /** Multiplies the step. */
  public void widen(double factor) {
    distribution.widen(factor);
  }

  /** The usual population, 4 + floor(3 ln n). */
  public static int usualPopulation(int dimension) {
    return 4 + (int) (3 * Math.log(dimension));
  }

  /** A multiple of a population, which stops growing at 2,048 or at the largest batch. */
  public static int grown(int population, double factor, int dimension) {
    int most = Math.min(LARGEST_POPULATION, UnitCube.LARGEST_BATCH / dimension);
    return Math.max(population, (int) Math.min(most, Math.ceil(population * factor)));
  }

  /** Draws a generation of points of the cube, into arrays that the next call reuses. */
  public double[][] ask() {
    for (int k = 0; k < normals.length; k++) {
      squares[k] = drawNormal(normals[k]);
    }
    distribution.covariance.shape(normals, moves);
    double[] mean = distribution.mean;
    double step = distribution.step();
    double safeSquare = Math.pow(clearance(), 2);
    penalised = false;
    for (int k = 0; k < samples.length; k++) {
      double[] sample = samples[k];
      double[] move = moves[k];
      for (int j = 0; j < sample.length; j++) {
        sample[j] = mean[j] + step * move[j];
      }
      penalties[k] = squares[k] < safeSquare ? 0 : clip(sample);
      penalised |= penalties[k] > 0;
    }
    return samples;
  }

  /** Fills a vector with standard normal numbers, and returns its squared length. */
  private double drawNormal(double[] normal) {
    double square = 0;
    for (int j = 0; j < normal.length; j++) {
      double drawn = random.nextGaussian();
      normal[j] = drawn;
      square += drawn * drawn;
    }
    return square;
  }

  /**
   * The mean's least distance from a bound, in deviations. No coordinate moves by more than |z|
   * deviations, so a sample with a shorter z lies inside.
   */
  private double clearance() {
    double least = Double.POSITIVE_INFINITY;
    for (int j = 0; j < best.length; j++) {
      double room = (0.5 - Math.abs(distribution.mean[j] - 0.5)) / distribution.deviations[j];
      if (room < least) {
        least = room;
      }
    }
    return Math.max(0, least);
  }

  /**
   * Moves a sample into the cube, and returns the ranks that this costs it. The penalty is strong
   * while the distribution is wide, and weak once it is narrow, when the optimum may be on a bound.
   */
  private double clip(double[] sample) {
    double sum = 0;
    for (int j = 0; j < sample.length; j++) {
      if (sample[j] < 0 || sample[j] > 1) {
        double inside = UnitCube.clip(sample[j]);
        double deviation = distribution.deviations[j];
        double excess = (sample[j] - inside) / deviation;
        sum += excess * excess * (0.1 + 10 * deviation);
        sample[j] = inside;
      }
    }
    return sum * samples.length / sample.length;
  }

  /** Learns from the fitnesses of the last generation. Only their order matters. */
  public void tell(double[] fitness) {
    int size = samples.length;
    int[] order = ranking.sort(fitness, size);
    history.add(fitness[order[0]], fitness[order[size / 2]], fitness[order[size - 1]]);
    if (fitness[order[0]] < bestFitness) {
      bestFitness = fitness[order[0]];
      System.arraycopy(samples[order[0]], 0, best, 0, best.length);
    }
    if (penalised) {
      int rank = 0;
      for (int place = 1; place < size; place++) {
        rank = fitness[order[place]] > fitness[order[place - 1]] ? place : rank;
        penalties[order[place]] += rank;
      }
      order = ranking.sort(penalties, size);
    }
    boolean regular = distribution.update(order, normals, squares, moves);
    exhausted = !regular || --generationsLeft == 0 || (history.blockEnded() && outOfScale());
  }

  private boolean outOfScale() {
    double widest = 0;
    for (double deviation : distribution.deviations) {
      widest = Math.max(widest, deviation);
    }
    return !(widest > SMALLEST_DEVIATION && widest < LARGEST_DEVIATION);
  }

  /** A copy of the distribution's mean, which may lie a little outside the cube. */
  public double[] mean() {
    return distribution.mean.clone();
  }

  /** A copy of each coordinate's standard deviation. */
  public double[] deviations() {
    return distribution.deviations.clone();
  }

  /** A copy of the best sample so far. */
  public double[] best() {
    return best.clone();
  }

  /**
   * Whether the run must end: its distribution has collapsed or diverged, or it has made 100 + 50
   * (n + 3)^2 / sqrt(population) generations.
   */
  public boolean exhausted() {
    return exhausted;
  }

  /** Whether the last generation ended a block whose fitnesses agree to twelve digits. */
  public boolean converged() {
    return history.converged();
  }

  /** Whether the generations' medians were no lower in the last window than in the one before. */
  public boolean stagnant() {
    return history.stagnant();
  }

  /** Whether the last generation ended a block that lies three times its range above a fitness. */
  public boolean hopelessAgainst(double toBeat) {
    return history.hopelessAgainst(toBeat);
  }
}
