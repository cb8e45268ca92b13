package dev.psokit.experiments.statistics.internal;

/** The significance level of every test that a report prints. */
public final class Level {
  public static final double FIVE_PERCENT = 0.05;

  private Level() {}
}
