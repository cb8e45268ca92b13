package dev.psokit.experiments.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Exact two-sided p-values of sums of ranks, with any ties. Commons Statistics has them only
 * without ties. All ranks here are doubled, so that they are whole.
 */
final class RankSums {
  private static final double MOST_WORK = 1.1e8;

  /** The least sum of so many of the ranks. */
  private final int[] least;

  /** The number of subsets, by their size and by how far their sum is above the least. */
  private final double[][] ways;

  private RankSums(int[] sorted) {
    int size = sorted.length;
    least = new int[size + 1];
    Arrays.setAll(least, count -> Arrays.stream(sorted, 0, count).sum());
    ways = new double[size + 1][];
    Arrays.setAll(ways, count -> new double[least[size] - least[size - count] - least[count] + 1]);
    ways[0][0] = 1;
    for (int next = 0; next < size; next++) {
      for (int count = next; count >= 0; count--) {
        int reach = least[next] - least[next - count] - least[count];
        int shift = sorted[next] - sorted[count];
        for (int above = 0; above <= reach; above++) {
          ways[count + 1][above + shift] += ways[count][above];
        }
      }
    }
  }

  /** Whether {@link #ofSample} takes only milliseconds, as it does for two samples of 51. */
  static boolean isCheap(int[] ranks) {
    int commonest = commonest(ranks);
    long outsideLargestTie = Arrays.stream(ranks).filter(rank -> rank != commonest).count();
    return Math.pow((double) outsideLargestTie, 3) * ranks.length < MOST_WORK;
  }

  /** The chance that so many ranks, drawn at random, have as extreme a sum as the first ones. */
  static double ofSample(int[] ranks, int size) {
    int commonest = commonest(ranks);
    int[] others = Arrays.stream(ranks).filter(rank -> rank != commonest).sorted().toArray();
    int tied = ranks.length - others.length;
    long mean = size * (ranks.length + 1L);
    long distance = Math.abs(Arrays.stream(ranks, 0, size).asLongStream().sum() - mean);
    RankSums sums = new RankSums(others);
    double all = CombinatoricsUtils.binomialCoefficientLog(ranks.length, size);
    double p = 0;
    for (int count = Math.max(0, size - tied); count <= Math.min(size, others.length); count++) {
      double share = Math.exp(CombinatoricsUtils.binomialCoefficientLog(tied, size - count) - all);
      p += share * sums.extreme(count, mean - (long) (size - count) * commonest, distance);
    }
    return Math.min(1, p);
  }

  /** The chance that ranks, each taken or left at random, have as extreme a sum as this. */
  static double ofSigns(int[] ranks, int sum) {
    RankSums sums = new RankSums(Arrays.stream(ranks).sorted().toArray());
    long mean = ranks.length * (ranks.length + 1L) / 2;
    return IntStream.rangeClosed(0, ranks.length)
            .mapToDouble(count -> sums.extreme(count, mean, Math.abs(sum - mean)))
            .sum()
        / Math.pow(2, ranks.length);
  }

  /** The number of subsets of this size whose sum is at least so far from the middle. */
  private double extreme(int count, long middle, long distance) {
    return IntStream.range(0, ways[count].length)
        .filter(above -> Math.abs(least[count] + above - middle) >= distance)
        .mapToDouble(above -> ways[count][above])
        .sum();
  }

  private static int commonest(int[] ranks) {
    Map<Integer, Long> counts =
        Arrays.stream(ranks)
            .boxed()
            .collect(Collectors.groupingBy(rank -> rank, Collectors.counting()));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
