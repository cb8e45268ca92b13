package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;

/**
 * The opening where a slope says nothing, as on ripples and plateaus. A short run of CMA-ES with
 * the smallest population follows the overall shape, and a descent takes over in the central dip.
 */
final class Funnel {
  private static final long EVALUATIONS_PER_VARIABLE = 60;

  private Funnel() {}

  static void descend(TrackedSearch search, UnitCube cube, CmaEs run, Finish finish) {
    long end = search.asked() + EVALUATIONS_PER_VARIABLE * cube.dimension();
    double[] fitness = new double[CmaEs.usualPopulation(cube.dimension())];
    while (search.asked() < end && !run.converged() && !run.exhausted()) {
      search.nextIteration();
      cube.evaluate(run.ask(), fitness);
      run.tell(fitness);
    }
    finish.from(run.best(), search.bestFitness());
  }
}
