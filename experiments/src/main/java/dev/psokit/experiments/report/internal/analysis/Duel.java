package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.experiments.statistics.internal.Level;

/**
 * The rank-sum test of an algorithm against the reference on one problem.
 *
 * @param a12 the chance that a run of the algorithm beats one of the reference
 */
public record Duel(double p, double holmP, double a12) {
  /** 1 if the algorithm is significantly better, -1 if worse, or else 0. */
  public int outcome() {
    return outcomeAt(holmP);
  }

  /** The outcome before Holm's correction. */
  public int uncorrectedOutcome() {
    return outcomeAt(p);
  }

  private int outcomeAt(double pValue) {
    return pValue < Level.FIVE_PERCENT ? (int) Math.signum(a12 - 0.5) : 0;
  }
}
