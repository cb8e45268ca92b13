package dev.psokit.experiments.statistics;

import dev.psokit.core.InvalidInputException;
import dev.psokit.experiments.statistics.internal.SignTest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;

/**
 * Friedman's test of several algorithms over several problems, corrected for ties, with Nemenyi's
 * post-hoc test of the mean ranks. Immutable.
 */
public final class Friedman {
  private final int problems;
  private final int algorithms;
  private final double[] meanRanks;
  private final List<int[]> untiedRanks = new ArrayList<>();
  private final int[] untiedSums;
  private final double chiSquare;
  private boolean counted;
  private Optional<Shuffles> shuffles = Optional.empty();

  private Friedman(double[][] table) {
    problems = table.length;
    algorithms = table[0].length;
    double middle = (algorithms + 1) / 2.0;
    double[] sums = new double[algorithms];
    double spread = 0;

    for (double[] row : table) {
      double[] ranks = Ranks.of(row);
      double before = spread;
      for (int a = 0; a < algorithms; a++) {
        sums[a] += ranks[a];
        spread += (ranks[a] - middle) * (ranks[a] - middle);
      }
      if (spread > before) {
        untiedRanks.add(Ranks.doubled(ranks));
      }
    }
    double between = Arrays.stream(sums).map(sum -> Math.pow(sum - problems * middle, 2)).sum();
    meanRanks = Arrays.stream(sums).map(sum -> sum / problems).toArray();
    untiedSums =
        IntStream.range(0, algorithms)
            .map(a -> untiedRanks.stream().mapToInt(row -> row[a]).sum())
            .toArray();
    chiSquare = spread == 0 ? 0 : (algorithms - 1) * between / spread;
  }

  /** Tests a table with a row per problem and a column per algorithm. NaN ranks last. */
  public static Friedman of(double[][] table) {
    if (table.length == 0
        || Arrays.stream(table).anyMatch(row -> row.length == 0 || row.length != table[0].length)) {
      throw new InvalidInputException(
          "Friedman's test needs at least one problem, and a value for each algorithm on each");
    }
    return new Friedman(table);
  }

  /** Each algorithm's mean rank; 1 is best. */
  public double[] meanRanks() {
    return meanRanks.clone();
  }

  /** Friedman's statistic, corrected for ties. */
  public double chiSquare() {
    return chiSquare;
  }

  /** The p-value of the chi-square approximation. */
  public double chiSquareP() {
    return chiSquare == 0
        ? 1
        : ChiSquaredDistribution.of(algorithms - 1).survivalProbability(chiSquare);
  }

  /** The p-value of Iman and Davenport's F approximation; 0 if all problems agree fully. */
  public double imanDavenportP() {
    if (chiSquare == 0 || problems == 1) {
      return 1;
    }
    double rest = (double) problems * (algorithms - 1) - chiSquare;
    return rest <= 0
        ? 0
        : FDistribution.of(algorithms - 1, (algorithms - 1.0) * (problems - 1))
            .survivalProbability((problems - 1) * chiSquare / rest);
  }

  /**
   * The p-value to decide by. It is exact, with any ties, for two algorithms (the sign test) and
   * wherever all orders of the ranks can be counted in a moment. Otherwise it is {@link
   * #imanDavenportP}, but never below the chance that the problems agree fully by luck.
   */
  public double p() {
    if (chiSquare == 0) {
      return 1;
    }
    if (algorithms == 2) {
      int wins = (int) untiedRanks.stream().filter(row -> row[0] < row[1]).count();
      return SignTest.p(wins, untiedRanks.size() - wins);
    }
    return shuffles()
        .map(all -> all.chanceOf(Friedman::squares, squares(untiedSums)))
        .orElseGet(() -> Math.max(imanDavenportP(), Shuffles.leastChance(untiedRanks)));
  }

  /** For given ranks, Friedman's statistic rises with this. */
  private static double squares(int[] sums) {
    return Arrays.stream(sums).mapToDouble(sum -> (double) sum * sum).sum();
  }

  /** Counted when first needed: mean ranks alone should cost nothing. */
  private synchronized Optional<Shuffles> shuffles() {
    if (!counted && algorithms > 2 && !untiedRanks.isEmpty()) {
      shuffles = Shuffles.of(untiedRanks);
    }
    counted = true;
    return shuffles;
  }

  /** The exact chance of so wide a gap between some two sums; 0 if it is not counted. */
  private double chanceOfGap(int gap) {
    return shuffles()
        .map(all -> all.chanceOf(sums -> sums[sums.length - 1] - sums[0], gap))
        .orElse(0.0);
  }

  /**
   * Nemenyi's critical difference: mean ranks further apart than this differ at the level. On a
   * small table it is widened where the exact count shows it to be too narrow.
   */
  public double criticalDifference(double level) {
    if (!(level >= 1e-6 && level <= 0.5)) {
      throw new InvalidInputException("the level must be from 1e-6 to 0.5, not " + level);
    }
    if (algorithms == 1) {
      return Double.POSITIVE_INFINITY;
    }
    double difference = NormalRange.exceededWith(level, algorithms) * rankError();
    for (int gap = (int) (2 * problems * difference) + 1; chanceOfGap(gap) >= level; gap++) {
      // The margin keeps rounding from taking a gap of just this size for a larger one.
      difference = (gap + 1e-9) / (2.0 * problems);
    }
    return difference;
  }

  /**
   * The p-value of Nemenyi's test between two columns, which allows for all pairs being tested. On
   * a small table of three or more algorithms it is never below the exact one.
   */
  public double postHocP(int first, int second) {
    double gap = Math.abs(meanRanks[first] - meanRanks[second]);
    return gap == 0
        ? 1
        : Math.max(
            NormalRange.survival(gap / rankError(), algorithms),
            chanceOfGap(Math.abs(untiedSums[first] - untiedSums[second])));
  }

  private double rankError() {
    return Math.sqrt(algorithms * (algorithms + 1.0) / (12.0 * problems));
  }
}
