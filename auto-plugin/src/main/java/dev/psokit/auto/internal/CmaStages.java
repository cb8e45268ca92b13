package dev.psokit.auto.internal;

import dev.psokit.core.plugin.Search;
import dev.psokit.numerics.internal.cmaes.Judge;
import dev.psokit.numerics.internal.cmaes.Launch;
import dev.psokit.numerics.internal.cmaes.LibraryRun;
import dev.psokit.numerics.internal.cmaes.RecentRange;
import dev.psokit.numerics.internal.space.UnitCube;

/** The two stages that restart CMA-ES. A run ends once it has converged or is hopeless. */
final class CmaStages {
  private static final double STEP = 0.2;

  private final Search search;
  private final UnitCube cube;
  private final boolean diagonal;
  private final int usualPopulation;

  CmaStages(Search search, UnitCube cube, boolean diagonal) {
    this.search = search;
    this.cube = cube;
    this.diagonal = diagonal;
    usualPopulation = Launch.usualPopulation(cube.dimension());
  }

  /**
   * Doubles the population from run to run, for landscapes with an overall shape. The first run has
   * no rival, since it may pass slowly through the valley where a descent got stuck.
   */
  Stage growing(double[] start) {
    return new Stage() {
      private int population;

      @Override
      public double run(double rival) {
        if (population == 0) {
          population = usualPopulation;
          return search(new Launch(start, STEP, population), Double.POSITIVE_INFINITY);
        }
        population = Launch.grown(population, 2, cube.dimension());
        return search(new Launch(cube.draw(), STEP, population), rival);
      }
    };
  }

  /**
   * Keeps the population small and the step up to 100 times shorter, for landscapes without one.
   */
  Stage local() {
    return rival -> {
      double step = STEP * Math.pow(10, -2 * search.random().nextDouble());
      return search(new Launch(cube.draw(), step, usualPopulation), rival);
    };
  }

  private double search(Launch launch, double rival) {
    RecentRange recent = new RecentRange(launch);
    double[] best = {Double.POSITIVE_INFINITY};
    Judge judge =
        (samples, fitness) -> {
          search.nextIteration();
          cube.evaluate(samples, fitness);
          for (double one : fitness) {
            best[0] = Math.min(best[0], one);
          }
          return !(recent.add(fitness) && (recent.converged() || recent.hopelessAgainst(rival)));
        };
    if (diagonal) {
      new DiagonalCma(launch, search.random()).run(judge);
    } else {
      new LibraryRun(launch, false, search.random(), judge).run();
    }
    return best[0];
  }
}
