package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;
import org.jspecify.annotations.Nullable;

/**
 * For a bowl under ripples. Short {@linkplain Walk walks} look for the right bowl, and the one that
 * has led to the lowest point gets two thirds of the evaluations.
 */
final class Smoothing implements Stage {
  private static final int CHAMPION_WEIGHT = 2;
  private static final double FEWEST_PAIRS_PER_VARIABLE = 20;

  /** A turn makes a walk longer by at least this share. */
  private static final double EXTENSION = 0.3;

  private final TrackedSearch search;
  private final UnitCube cube;
  private final Finish finish;
  private @Nullable Walk champion;
  private double championFitness = Double.POSITIVE_INFINITY;
  private long spentOnNew;
  private long spentOnChampion;

  Smoothing(TrackedSearch search, UnitCube cube, Finish finish) {
    this.search = search;
    this.cube = cube;
    this.finish = finish;
  }

  @Override
  public void turn() {
    long before = search.asked();
    double toBeat = search.bestFitness();
    int pairs = Math.min(CmaEs.usualPopulation(cube.dimension()), (cube.largestBatch() + 1) / 2);
    Walk walk =
        champion != null && spentOnChampion < CHAMPION_WEIGHT * spentOnNew
            ? champion
            : new Walk(cube, search.random(), pairs);
    double fewestSteps = FEWEST_PAIRS_PER_VARIABLE * cube.dimension() / pairs;
    int steps = (int) Math.max(fewestSteps, EXTENSION * walk.generations());
    for (int step = 0; step < steps; step++) {
      search.nextIteration();
      walk.step();
    }
    double reached = finish.from(walk.average(), toBeat);
    if (walk.equals(champion)) {
      spentOnChampion += search.asked() - before;
    } else {
      spentOnNew += search.asked() - before;
    }
    if (reached < championFitness) {
      championFitness = reached;
      champion = walk;
    }
  }
}
