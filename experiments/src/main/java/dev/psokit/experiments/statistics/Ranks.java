package dev.psokit.experiments.statistics;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.ranking.NaNStrategy;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

/** Ranks from 1, lowest first. Ties share their mean rank, and NaN ties with positive infinity. */
final class Ranks {
  private static final NaturalRanking RANKING =
      new NaturalRanking(NaNStrategy.MAXIMAL, TiesStrategy.AVERAGE);

  private Ranks() {}

  static double[] of(double[] values) {
    // Adding zero turns -0.0 into 0.0, which the ranking would otherwise tell apart.
    return RANKING.apply(Arrays.stream(values).map(value -> value + 0.0).toArray());
  }

  /** Twice the ranks, which are whole numbers. */
  static int[] doubled(double[] ranks) {
    return Arrays.stream(ranks).mapToInt(rank -> (int) (2 * rank)).toArray();
  }

  static double[] pooled(double[] first, double[] second) {
    return of(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray());
  }
}
