package dev.psokit.experiments.statistics;

import dev.psokit.core.InvalidInputException;
import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.inference.BinomialTest;

/**
 * Friedman's test of several algorithms over several problems, corrected for ties, with Nemenyi's
 * post-hoc test of the mean ranks. Immutable.
 */
public final class Friedman {
  private final int problems;
  private final int algorithms;
  private final double[] meanRanks;
  private final int untiedProblems;
  private final double chiSquare;

  private Friedman(double[][] table) {
    problems = table.length;
    algorithms = table[0].length;
    double middle = (algorithms + 1) / 2.0;
    double[] sums = new double[algorithms];
    double spread = 0;
    int untied = 0;
    for (double[] row : table) {
      double[] ranks = Ranks.of(row);
      double before = spread;
      for (int a = 0; a < algorithms; a++) {
        sums[a] += ranks[a];
        spread += (ranks[a] - middle) * (ranks[a] - middle);
      }
      untied += spread > before ? 1 : 0;
    }
    double between = Arrays.stream(sums).map(sum -> Math.pow(sum - problems * middle, 2)).sum();
    meanRanks = Arrays.stream(sums).map(sum -> sum / problems).toArray();
    untiedProblems = untied;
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
   * The p-value to decide by. It is {@link #imanDavenportP}, but never below the chance that the
   * problems agree fully by luck. For two algorithms it is that of the exact sign test.
   */
  public double p() {
    if (chiSquare == 0) {
      return 1;
    }
    if (algorithms == 2) {
      int wins = (int) Math.round((untiedProblems + problems * (meanRanks[1] - meanRanks[0])) / 2);
      return BinomialTest.withDefaults().test(untiedProblems, wins, 0.5).getPValue();
    }
    double luck = Math.exp((1 - untiedProblems) * CombinatoricsUtils.factorialLog(algorithms));
    return Math.max(imanDavenportP(), luck);
  }

  /** Nemenyi's critical difference: mean ranks further apart than this differ at the level. */
  public double criticalDifference(double level) {
    if (!(level >= 1e-6 && level <= 0.5)) {
      throw new InvalidInputException("the level must be from 1e-6 to 0.5, not " + level);
    }
    return algorithms == 1
        ? Double.POSITIVE_INFINITY
        : NormalRange.exceededWith(level, algorithms) * rankError();
  }

  /** The p-value of Nemenyi's test between two columns, which allows for all pairs being tested. */
  public double postHocP(int first, int second) {
    double gap = Math.abs(meanRanks[first] - meanRanks[second]);
    return gap == 0 ? 1 : NormalRange.survival(gap / rankError(), algorithms);
  }

  private double rankError() {
    return Math.sqrt(algorithms * (algorithms + 1.0) / (12.0 * problems));
  }
}
