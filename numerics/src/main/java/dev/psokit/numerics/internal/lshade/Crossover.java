package dev.psokit.numerics.internal.lshade;

import dev.psokit.core.plugin.RandomStream;

/** Binomial crossover's choice of the coordinates that a trial takes from its mutant. */
final class Crossover {
  private final RandomStream random;
  private final int[] chosen;

  Crossover(RandomStream random, int dimension) {
    this.random = random;
    chosen = new int[dimension];
  }

  /**
   * Chooses one random coordinate and each with {@code r < rate}, and returns their number. The
   * tests are read from sign bits, since the processor could not predict a branch on them.
   */
  int choose(double rate) {
    int forced = random.nextInt(chosen.length);
    int count = 0;
    for (int j = 0; j < chosen.length; j++) {
      int below = (int) (Double.doubleToRawLongBits(random.nextDouble() - rate) >>> 63);
      int isForced = ((j ^ forced) - 1) >>> 31;
      chosen[count] = j;
      count += below | isForced;
    }
    return count;
  }

  /** One of the chosen coordinates, which are in rising order. */
  int coordinate(int index) {
    return chosen[index];
  }

  /** A normal draw of a crossover rate, clipped to [0, 1]. */
  static double drawRate(double mean, double spread, RandomStream random) {
    return Math.max(0, Math.min(1, mean + spread * random.nextGaussian()));
  }
}
