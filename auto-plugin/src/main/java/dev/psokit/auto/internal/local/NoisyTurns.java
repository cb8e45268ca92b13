package dev.psokit.auto.internal.local;

import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.auto.internal.stages.Stages;
import dev.psokit.numerics.internal.local.NoisySearch;

/**
 * The share of the search for the best expected value. It goes first and gets two thirds, while the
 * usual stages look for a better region. Where the noise is slight, they get most.
 */
final class NoisyTurns {
  private static final double HEAD_START_PER_VARIABLE = 500;
  private static final double WEIGHT = 2;
  private static final double LEAST_WEIGHT = 0.25;

  /** Below this blur the weight falls in proportion. */
  private static final double WIDE_BLUR = 0.02;

  private final TrackedSearch search;
  private final NoisySearch noisy;

  /** The count of points asked for up to which the other stages may go on. */
  private double othersUntil;

  NoisyTurns(Stages stages) {
    search = stages.search();
    noisy = new NoisySearch(search, stages.cube(), stages.diagonal(), search::best);
    othersUntil = search.asked() - HEAD_START_PER_VARIABLE * stages.cube().dimension() / WEIGHT;
  }

  /** Makes generations until it has had its share. */
  void catchUp() {
    while (search.asked() >= othersUntil) {
      long before = search.asked();
      noisy.advance();
      double weight = Math.max(LEAST_WEIGHT, WEIGHT * Math.min(1, noisy.blur() / WIDE_BLUR));
      othersUntil += (1 + 1 / weight) * (double) (search.asked() - before);
    }
  }

  /** Spends a budget's last evaluations, about so many, on contests, until the run stops it. */
  void finish(long evaluations) {
    while (true) {
      noisy.decide(evaluations * 2 / 3);
      long end = search.asked() + evaluations;
      while (search.asked() <= end) {
        noisy.advance();
      }
    }
  }
}
