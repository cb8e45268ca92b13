package dev.psokit.auto.internal.plan;

import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.portfolio.Shares.Share;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.auto.internal.stages.Stages;
import dev.psokit.numerics.internal.local.NoisySearch;

/**
 * For noise. The search for the best expected value goes first and gets two thirds, while the
 * problem's usual plan looks for a better region. Where the noise is slight, that plan gets most.
 */
final class NoisyPlan {
  private final TrackedSearch search;
  private final NoisySearch noisy;
  private final Reserve reserve;

  /** The count of points asked for up to which the usual plan may go on. */
  private double othersUntil;

  /** Begins at the best point so far, or else at this first point of the box. */
  NoisyPlan(Stages stages, double[] first) {
    search = stages.search();
    if (search.asked() == 0) {
      search.evaluate(first.clone());
    }
    noisy = new NoisySearch(search, stages.cube(), stages.diagonal(), search::best);
    reserve = Reserve.of(stages, Shares.NOISY_RESERVE_SHARE);
    Share share = Shares.NOISY_RUN;
    othersUntil = search.asked() + share.spent() * stages.cube().dimension() / share.weight();
  }

  /** Works between the usual plan's turns, and then holds contests until the run stops it. */
  void solve(SearchPlan usual) {
    search.until(
        reserve.begin(),
        () -> {
          catchUp();
          usual.takeTurns(
              () -> {
                catchUp();
                return true;
              });
        });
    while (true) {
      noisy.decide((long) (Shares.LAST_CONTEST_SHARE * reserve.length()));
      long end = search.asked() + reserve.length();
      while (search.asked() <= end) {
        noisy.advance();
      }
    }
  }

  /** Makes generations until it has had its share. */
  private void catchUp() {
    while (search.asked() >= othersUntil) {
      long before = search.asked();
      noisy.advance();
      double earned = Shares.NOISY_RUN.weight() * Math.min(1, noisy.blur() / Shares.WIDE_BLUR);
      double weight = Math.max(Shares.LEAST_NOISY_WEIGHT, earned);
      othersUntil += (1 + 1 / weight) * (double) (search.asked() - before);
    }
  }
}
