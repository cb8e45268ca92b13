package dev.psokit.numerics.internal.local;

import java.util.Arrays;

/**
 * How well a second evaluation of a sample repeats its rank in its generation: 1 if the noise does
 * not matter, and 0 if it is all there is. It is Spearman's correlation over the latest repeats.
 */
final class RankAgreement {
  private static final double MEMORY = 0.9;

  private double changes;
  private double chance;

  /** Notes a generation's fitnesses, and a second fitness for each of its first samples. */
  void add(double[] fitness, double[] repeats) {
    double[] sorted = fitness.clone();
    Arrays.sort(sorted);
    double middle = sorted.length / 2.0;
    double variance =
        Arrays.stream(sorted).map(f -> Math.pow(rank(sorted, f) - middle, 2)).sum() / sorted.length;
    for (int k = 0; k < repeats.length; k++) {
      changes = MEMORY * changes + Math.pow(rank(sorted, repeats[k]) - rank(sorted, fitness[k]), 2);
      chance = MEMORY * chance + 2 * variance;
    }
  }

  double value() {
    return chance > 0 ? Math.max(0, 1 - changes / chance) : 0;
  }

  /** The number of lower values, and half the number of equal ones. */
  private static double rank(double[] sorted, double value) {
    return (countBelow(sorted, value) + countBelow(sorted, Math.nextUp(value))) / 2.0;
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
