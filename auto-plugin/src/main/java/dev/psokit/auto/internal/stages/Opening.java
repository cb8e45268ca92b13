package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;

/**
 * The first steps of a run with bounds only, and what they have found out.
 *
 * @param separable whether many pairs of variables do not interact
 * @param thorough whether it has done the work of a small population of CMA-ES
 */
public record Opening(boolean separable, boolean thorough) {
  /** For a plan without an opening. */
  public static final Opening NONE = new Opening(false, false);

  /** A descent of more iterations has done the local work. */
  private static final int SHORT_DESCENT = 5;

  /** Opens a run at a point of the cube. One that the user has given gets a whole descent. */
  public static Opening run(Stages stages, Descent descent, double[] start, boolean given) {
    stages.search().nextIteration();
    boolean separable = Survey.findsSeparable(stages.cube(), stages.search().random());
    return run(stages, descent, start, given, separable);
  }

  private static Opening run(
      Stages stages, Descent descent, double[] start, boolean given, boolean separable) {
    TrackedSearch search = stages.search();
    if (separable && stages.variant() != Variant.NO_AXIS_SEARCH) {
      new AxisSearch(search, stages.cube(), start).run();
    }
    if (!stages.descends()) {
      return new Opening(separable, false);
    }
    int iterations = descent.open(start, !given);
    if (iterations == 0 && stages.variant() != Variant.NO_GROWING_CMA) {
      descent.from(followFunnel(stages), search.bestFitness());
    }
    return new Opening(separable, iterations == 0 || iterations > SHORT_DESCENT);
  }

  /**
   * Goes on from the best point that a model has found. A descent gives it its last digits, and the
   * usual opening then looks for another basin from a uniform point.
   *
   * @param separable whether that is known; the axes through the best point are then searched
   */
  public static Opening afterModel(Stages stages, Descent descent, boolean separable) {
    double[] best = stages.cube().fromBox(stages.search().best());
    if (separable) {
      return run(stages, descent, best, true, true);
    }
    if (stages.descends()) {
      descent.from(best, Double.POSITIVE_INFINITY);
    }
    return run(stages, descent, stages.cube().draw(), false);
  }

  /**
   * Where a slope says nothing, as on ripples and plateaus, a short run of CMA-ES with the smallest
   * population follows the overall shape to the central dip.
   */
  private static double[] followFunnel(Stages stages) {
    TrackedSearch search = stages.search();
    UnitCube cube = stages.cube();
    CmaEs run = CmaStage.smallestWideRun(stages);
    long end = search.asked() + Shares.FUNNEL * cube.dimension();
    double[] fitness = new double[CmaEs.usualPopulation(cube.dimension())];
    while (search.asked() < end && !run.converged() && !run.exhausted()) {
      search.nextIteration();
      cube.evaluate(run.ask(), fitness);
      run.tell(fitness);
    }
    return run.best();
  }
}
