package dev.psokit.numerics.internal.cmaes;

/**
 * How one run of CMA-ES begins, in the unit cube.
 *
 * @param step the first standard deviation of every coordinate
 * @param population the samples of each generation
 */
@SuppressWarnings("ArrayRecordComponent") // Passed once and never compared.
public record Launch(double[] mean, double step, int population) {
  /** Commons Math holds a square matrix of half the population. */
  private static final int LARGEST_POPULATION = 2048;

  /** The most coordinates that one generation holds, which bounds the memory of a run. */
  public static final int LARGEST_GENERATION = 1_000_000;

  /** The usual population, 4 + floor(3 ln n). */
  public static int usualPopulation(int dimension) {
    return 4 + (int) (3 * Math.log(dimension));
  }

  /** The population of the next run, which stops growing at a million numbers a generation. */
  public static int grown(int population, double factor, int dimension) {
    int most = Math.min(LARGEST_POPULATION, LARGEST_GENERATION / dimension);
    return Math.max(population, (int) Math.min(most, Math.ceil(population * factor)));
  }

  /** The generations after which a run is given up, 100 + 50 (n + 3)^2 / sqrt(population). */
  public int generations() {
    double side = mean.length + 3.0;
    return (int) Math.min(1e9, 100 + 50 * side * side / Math.sqrt(population));
  }
}
