package dev.psokit.experiments.statistics.internal;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/** The exact two-sided sign test. */
public final class SignTest {
  private SignTest() {}

  /** Twice the smaller tail, as Commons' BinomialTest can lose one of the two tails to rounding. */
  public static double p(int wins, int losses) {
    if (wins == losses) {
      return 1;
    }
    BinomialDistribution tosses = BinomialDistribution.of(wins + losses, 0.5);
    return Math.min(1, 2 * tosses.cumulativeProbability(Math.min(wins, losses)));
  }
}
