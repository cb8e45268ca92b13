package dev.psokit.baselines.internal.cmaes;

import dev.psokit.baselines.internal.Rival;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.List;

/**
 * The algorithm {@code cma-es}: the active CMA-ES, restarted with ever larger populations (IPOP).
 */
public final class CmaEsPlugin extends Rival {
  private static final Parameter<Double> STEP =
      Parameter.real("step", 0.2, 1e-9, 1, "First step size of each run, as a share of the range")
          .tunedOnLogScale(0.01, 0.5);
  private static final Parameter<Double> POPULATION_FACTOR =
      Parameter.real(
              "population-factor",
              1,
              1,
              1000,
              "First population, as a multiple of 4 + floor(3 ln D)")
          .tunedOnLogScale(1, 20);
  private static final Parameter<Double> GROWTH =
      Parameter.real("growth", 2, 1, 10, "Factor by which each restart enlarges the population");

  public CmaEsPlugin() {
    super(
        "cma-es",
        "The active CMA-ES, restarted with a growing population (IPOP)",
        "N. Hansen, The CMA Evolution Strategy: A Tutorial, arXiv:1604.00772, 2016",
        List.of(STEP, POPULATION_FACTOR, GROWTH, CmaEs.DIAGONAL_FROM));
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    UnitCube cube = new UnitCube(search);
    int dimension = cube.dimension();
    boolean diagonal = dimension >= settings.get(CmaEs.DIAGONAL_FROM);
    int population =
        CmaEs.grown(CmaEs.usualPopulation(dimension), settings.get(POPULATION_FACTOR), dimension);
    search.watchPopulation(cube::lastBatch);
    // The run ends the loop, by refusing an evaluation once it has to stop.
    for (double[] mean = cube.start(); ; mean = cube.draw()) {
      CmaEs run = new CmaEs(mean, settings.get(STEP), population, diagonal, search.random());
      double[] fitness = new double[population];
      do {
        search.nextIteration();
        cube.evaluate(run.ask(), fitness);
        run.tell(fitness);
      } while (!(run.exhausted() || run.converged() || (run.stagnant() && !search.constrained())));
      population = CmaEs.grown(population, settings.get(GROWTH), dimension);
    }
  }
}
