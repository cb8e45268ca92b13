package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.core.plugin.Noise;
import dev.psokit.numerics.internal.lshade.LShade;
import dev.psokit.numerics.internal.lshade.LSrtde;
import dev.psokit.numerics.internal.space.UnitCube;

/**
 * Whole runs of L-SRTDE, for many local minima beneath a badly scaled bowl. Such a run is of no use
 * before its end, so it cannot compete for turns. It has slots instead, which end a little before
 * 10,000, 20,000, 40,000... evaluations per variable and make up two fifths of them.
 */
public final class LSrtdeSlots {
  private static final double FIRST_MEMBERS_PER_VARIABLE = 13;
  private static final int BATCH = 16;
  private static final double STALLED_GAIN = 1e-9;

  private final TrackedSearch search;
  private final UnitCube cube;
  private final boolean separable;
  private final Finish finish;
  private int slot;
  private double halfwayFitness = Double.POSITIVE_INFINITY;

  public LSrtdeSlots(TrackedSearch search, UnitCube cube, boolean separable, Finish finish) {
    this.search = search;
    this.cube = cube;
    this.separable = separable;
    this.finish = finish;
  }

  /**
   * Uses a slot that has begun, if the problem is separable, which suits its crossover, or if the
   * other stages have gained next to nothing since halfway to the slot's beginning. Under noise it
   * would only collect lucky values.
   */
  public void useIfDue() {
    double growth = Math.pow(2, Math.max(0, slot - 1));
    double end = Shares.FIRST_SLOT_END * Math.pow(2, slot) * cube.dimension();
    double begin = end - Shares.FIRST_SLOT_LENGTH * growth * cube.dimension();
    double best = search.bestFitness();
    if (search.asked() < begin / 2) {
      halfwayFitness = best;
    } else if (search.asked() >= begin) {
      boolean stalled = halfwayFitness - best <= STALLED_GAIN * Math.abs(best);
      if ((separable || stalled) && search.noise() != Noise.PRESENT) {
        double members = FIRST_MEMBERS_PER_VARIABLE * Math.sqrt(growth) * cube.dimension();
        run((int) Math.max(LShade.FINAL_SIZE, Math.min(cube.largestBatch(), members)), end);
      }
      halfwayFitness = search.bestFitness();
      slot++;
    }
  }

  private void run(int members, double end) {
    long begin = search.asked();
    double toBeat = search.bestFitness();
    search.nextIteration();
    LSrtde run = new LSrtde(search, members, LSrtde.MEMORY_SIZE, BATCH);
    search.watchPopulation(run::members);
    while (search.asked() < end && !converged(run)) {
      search.nextIteration();
      run.generation();
      run.shrink((double) (search.asked() - begin) / (end - (double) begin));
    }
    search.watchPopulation(cube::lastBatch);
    finish.from(cube.fromBox(run.members().get(0)), toBeat);
  }

  private static boolean converged(LSrtde run) {
    double best = run.fitness(0);
    return Rounding.hides(run.fitness(run.members().size() - 1) - best, best);
  }
}
