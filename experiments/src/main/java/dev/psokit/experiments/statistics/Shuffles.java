package dev.psokit.experiments.statistics;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The exact distribution of the algorithms' sums of ranks if each problem's ranks, ties included,
 * are dealt to them at random. Ranks are doubled, so that they are whole. The tests treat all
 * algorithms alike, so sums are kept sorted.
 */
final class Shuffles {
  private static final double MOST_WORK = 4e6;

  private final Map<IntBuffer, Double> chances;

  private Shuffles(Map<IntBuffer, Double> chances) {
    this.chances = chances;
  }

  /** Empty if counting would take more than a moment. */
  static Optional<Shuffles> of(List<int[]> ranks) {
    List<int[]> rows = mostOrdersFirst(ranks);
    Map<IntBuffer, Double> chances = Map.of(IntBuffer.wrap(rows.get(0)), 1.0);
    double work = 0;
    for (int next = 1; next < rows.size(); next++) {
      int[] row = rows.get(next);
      double orders = Math.exp(logOrders(row));
      double step = chances.size() * orders * row.length;
      work += step;
      if (work + step * (rows.size() - 1 - next) > MOST_WORK) {
        return Optional.empty();
      }
      chances = dealt(chances, row, Math.rint(orders));
    }
    return Optional.of(new Shuffles(chances));
  }

  /** A bound below every p-value: the chance that each problem falls into one given order. */
  static double leastChance(List<int[]> ranks) {
    return Math.exp(
        -mostOrdersFirst(ranks).stream().skip(1).mapToDouble(Shuffles::logOrders).sum());
  }

  /** The chance that a statistic of the sorted sums is at least this. */
  double chanceOf(ToDoubleFunction<int[]> statistic, double least) {
    return Math.min(
        1,
        chances.entrySet().stream()
            .filter(sums -> statistic.applyAsDouble(sums.getKey().array()) >= least)
            .mapToDouble(Map.Entry::getValue)
            .sum());
  }

  /** Each row sorted. The first need not be shuffled, so it should be the dearest. */
  private static List<int[]> mostOrdersFirst(List<int[]> ranks) {
    return ranks.stream()
        .map(row -> Arrays.stream(row).sorted().toArray())
        .sorted(Comparator.comparingDouble(Shuffles::logOrders).reversed())
        .toList();
  }

  /** The logarithm of the number of different orders of a sorted row. */
  private static double logOrders(int[] row) {
    double log = CombinatoricsUtils.factorialLog(row.length);
    int tied = 1;
    for (int i = 1; i < row.length; i++) {
      tied = row[i] == row[i - 1] ? tied + 1 : 1;
      log -= Math.log(tied);
    }
    return log;
  }

  private static Map<IntBuffer, Double> dealt(
      Map<IntBuffer, Double> before, int[] row, double orders) {
    Map<IntBuffer, Double> after = new HashMap<>();
    int[] order = row.clone();
    do {
      before.forEach(
          (sums, chance) -> {
            int[] added = new int[order.length];
            Arrays.setAll(added, a -> sums.get(a) + order[a]);
            Arrays.sort(added);
            after.merge(IntBuffer.wrap(added), chance / orders, Double::sum);
          });
    } while (advance(order));
    return after;
  }

  /** Moves on to the next order, as a dictionary lists them. Returns false after the last. */
  private static boolean advance(int[] order) {
    int pivot = order.length - 2;
    while (pivot >= 0 && order[pivot] >= order[pivot + 1]) {
      pivot--;
    }
    if (pivot < 0) {
      return false;
    }
    int larger = order.length - 1;
    while (order[larger] <= order[pivot]) {
      larger--;
    }
    ArrayUtils.swap(order, pivot, larger);
    ArrayUtils.reverse(order, pivot + 1, order.length);
    return true;
  }
}
