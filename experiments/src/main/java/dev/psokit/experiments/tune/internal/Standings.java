package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.statistics.internal.Level;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The candidates' sums of ranks over a race's steps, and who is behind: by Friedman's test and then
 * Conover's comparison with the best, both at the 5% level.
 */
final class Standings {

  /** Ranks gained by speed count less, or easy problems would outvote those not yet solved. */
  private static final double WEIGHT_OF_SPEED = 0.25;

  /** Each less its expected value. */
  private final double[] sums;

  private double squares;
  private int steps;

  Standings(int candidates) {
    sums = new double[candidates];
  }

  /** Adds a step, with a score for each candidate. */
  void add(List<Score> scores) {
    double[] byResult = ranks(scores, Score.BY_RESULT);
    double[] withSpeed = ranks(scores, Score.BY_RESULT_AND_SPEED);
    for (int i = 0; i < sums.length; i++) {
      double rank = byResult[i] + WEIGHT_OF_SPEED * (withSpeed[i] - byResult[i]);
      double centred = rank - (sums.length - 1) / 2.0;
      sums[i] += centred;
      squares += centred * centred;
    }
    steps++;
  }

  /** From 0; ties share their mean rank. */
  private static double[] ranks(List<Score> scores, Comparator<Score> order) {
    List<Score> sorted = scores.stream().sorted(order).toList();
    Map<Score, Double> ranks = new TreeMap<>(order);
    for (int i = 0; i < sorted.size(); i++) {
      // A tie's mean rank rises by a half with each further member.
      ranks.merge(sorted.get(i), (double) i, (mean, unused) -> mean + 0.5);
    }
    return scores.stream().mapToDouble(ranks::get).toArray();
  }

  /** The candidates' places in the scores, best first. Of equals the earlier stays ahead. */
  List<Integer> order() {
    return IntStream.range(0, sums.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> sums[i]))
        .toList();
  }

  /** How many at the head of the {@link #order} are not significantly behind the best. */
  int contenders() {
    if (squares == 0 || steps < 2) {
      return sums.length;
    }
    double between = Arrays.stream(sums).map(sum -> sum * sum).sum();
    int others = sums.length - 1;
    if (ChiSquaredDistribution.of(others).survivalProbability(others * between / squares)
        >= Level.FIVE_PERCENT) {
      return sums.length;
    }
    double freedom = (steps - 1.0) * others;
    double error = Math.sqrt(2 * Math.max(0, steps * squares - between) / freedom);
    double limit =
        Arrays.stream(sums).min().orElseThrow()
            + error * TDistribution.of(freedom).inverseSurvivalProbability(Level.FIVE_PERCENT / 2);
    return (int) Arrays.stream(sums).filter(sum -> sum <= limit).count();
  }
}
