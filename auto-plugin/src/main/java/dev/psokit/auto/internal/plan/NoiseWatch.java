package dev.psokit.auto.internal.plan;

import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.auto.internal.stages.LocalStage;
import dev.psokit.core.plugin.Noise;
import dev.psokit.numerics.internal.local.NoiseTest;

/**
 * Looks for noise that nobody declared: at the first point, and ever more rarely at the best. The
 * first point may fail, or lie where the noise does not show.
 */
final class NoiseWatch {
  private static final int FIRST_REPEATS = 3;
  private static final int LATER_REPEATS = 2;

  private final TrackedSearch search;
  private final NoiseTest test;
  private final Trebling retest;

  NoiseWatch(TrackedSearch search) {
    this.search = search;
    test = new NoiseTest(search);
    retest = new Trebling(search, Shares.FIRST_NOISE_RETEST);
  }

  /**
   * Tests the solver's first point, unless the run knows whether it has noise. An expensive problem
   * gets the shorter test, and the solver begins with its result.
   */
  void testFirst(LocalStage solver) {
    if (search.structure().isExpensive()) {
      testAt(solver.first(), LATER_REPEATS);
      solver.reuse(test);
    } else {
      testAt(solver.first(), FIRST_REPEATS);
    }
  }

  /** Whether no noise is known, after another test if one is due. */
  boolean isQuiet() {
    if (retest.isDue()) {
      testAt(search.best(), LATER_REPEATS);
    }
    return search.noise() != Noise.PRESENT;
  }

  private void testAt(double[] point, int times) {
    if (search.noise() == Noise.UNKNOWN && test.findsNoise(point, times)) {
      search.noiseFound();
    }
  }
}
