package dev.psokit.experiments.statistics;

import dev.psokit.experiments.statistics.internal.Level;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.statistics.inference.DataDispersion;
import org.apache.commons.statistics.inference.MannWhitneyUTest;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.TTest;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Tests between two samples. Where a test has nothing to go on (an empty sample, equal values
 * throughout), its p-value is 1.
 */
public final class Significance {
  private static final int MOST_EXACT = 40;

  private Significance() {}

  /**
   * The p-value of the Wilcoxon rank-sum (Mann-Whitney) test. NaN ranks last.
   *
   * <p>It is exact, with any ties, for up to 40 values in all. Otherwise it is the normal
   * approximation, corrected for ties and continuity, and never below {@link #smallestRankSumP}.
   * That would call 25 zeros significantly better than 21 zeros and 4 ones. So with ties a p-value
   * below 0.05 is raised to the exact one, if that is larger and takes only milliseconds to count.
   */
  public static double rankSum(double[] first, double[] second) {
    double[] ranks = Ranks.pooled(first, second);
    long distinct = Arrays.stream(ranks).distinct().count();
    if (first.length == 0 || second.length == 0 || distinct == 1) {
      return 1;
    }
    int[] doubled = Ranks.doubled(ranks);
    if (ranks.length <= MOST_EXACT) {
      return RankSums.ofSample(doubled, first.length);
    }
    double p =
        MannWhitneyUTest.withDefaults()
            .with(PValueMethod.ASYMPTOTIC)
            .test(
                Arrays.copyOf(ranks, first.length),
                Arrays.copyOfRange(ranks, first.length, ranks.length))
            .getPValue();
    boolean doubtful =
        p < Level.FIVE_PERCENT && distinct < ranks.length && RankSums.isCheap(doubled);
    return Math.max(
        p,
        doubtful
            ? RankSums.ofSample(doubled, first.length)
            : smallestRankSumP(first.length, second.length));
  }

  /**
   * The p-value of Wilcoxon's signed-rank test of paired differences, of which zeros and NaN are
   * left out. It is exact, with any ties, for up to 40 of them.
   */
  public static double signedRank(double[] differences) {
    double[] signed = Arrays.stream(differences).filter(value -> Math.abs(value) > 0).toArray();
    if (signed.length > MOST_EXACT) {
      return WilcoxonSignedRankTest.withDefaults().test(signed).getPValue();
    }
    int[] ranks = Ranks.doubled(Ranks.of(Arrays.stream(signed).map(Math::abs).toArray()));
    return RankSums.ofSigns(
        ranks,
        IntStream.range(0, ranks.length).filter(i -> signed[i] > 0).map(i -> ranks[i]).sum());
  }

  /** The smallest p-value that {@link #rankSum} can give for samples of these sizes. */
  public static double smallestRankSumP(int firstSize, int secondSize) {
    double orders = CombinatoricsUtils.binomialCoefficientLog(firstSize + secondSize, firstSize);
    return Math.min(1, 2 * Math.exp(-orders));
  }

  /**
   * Vargha and Delaney's A12: the chance that a value of the first sample is lower than one of the
   * second, a tie counting half. NaN ranks last, and an empty sample gives 0.5.
   */
  public static double a12(double[] first, double[] second) {
    if (first.length == 0 || second.length == 0) {
      return 0.5;
    }
    double[] ranks = Ranks.pooled(first, second);
    double rankSum = Arrays.stream(ranks, first.length, ranks.length).sum();
    return (rankSum / second.length - (second.length + 1) / 2.0) / first.length;
  }

  /**
   * The p-value of Student's t-test, with pooled variance. It is 1 if a sample has fewer than two
   * values or one that is not finite. Two different constants give {@link #smallestRankSumP}, as
   * they have no variance to test against.
   */
  public static double studentT(double[] first, double[] second) {
    Summary one = Summary.of(first);
    Summary other = Summary.of(second);
    double scale = Math.max(one.magnitude(), other.magnitude());
    if (first.length < 2 || second.length < 2 || !Double.isFinite(scale)) {
      return 1;
    }
    if (one.best() == one.worst() && other.best() == other.worst()) {
      return one.best() == other.best() ? 1 : smallestRankSumP(first.length, second.length);
    }
    return TTest.withDefaults()
        .with(DataDispersion.HOMOSCEDASTIC)
        .test(Summary.scaled(first, scale), Summary.scaled(second, scale))
        .getPValue();
  }

  /** Holm's adjusted p-values for one family of tests, in the order given. */
  public static double[] holm(double[] pValues) {
    int[] order =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> pValues[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = new double[pValues.length];
    double floor = 0;
    for (int step = 0; step < order.length; step++) {
      floor = Math.max(floor, Math.min(1, (order.length - step) * pValues[order[step]]));
      adjusted[order[step]] = floor;
    }
    return adjusted;
  }
}
