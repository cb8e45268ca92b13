package dev.psokit.baselines.internal.cmaes;

import dev.psokit.core.InvalidInputException;
import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Box;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.cmaes.Judge;
import dev.psokit.numerics.internal.cmaes.Launch;
import dev.psokit.numerics.internal.cmaes.LibraryRun;
import dev.psokit.numerics.internal.cmaes.RecentRange;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The algorithm {@code cma-es}: Commons Math's, restarted with ever larger populations (IPOP). */
public final class CmaEsPlugin implements AlgorithmPlugin {
  private static final Parameter<Double> STEP =
      Parameter.real("step", 0.2, 1e-9, 1, "First step size of each run, as a share of the range");
  private static final Parameter<Double> POPULATION_FACTOR =
      Parameter.real(
          "population-factor", 1, 1, 1000, "First population, as a multiple of 4 + floor(3 ln D)");
  private static final Parameter<Double> GROWTH =
      Parameter.real("growth", 2, 1, 10, "Factor by which each restart enlarges the population");

  @Override
  public String name() {
    return "cma-es";
  }

  @Override
  public String summary() {
    return "Commons Math's active CMA-ES, restarted with a growing population (IPOP)";
  }

  @Override
  public Optional<String> citation() {
    return Optional.of("Apache Commons Math 3.6.1, CMAESOptimizer");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEP, POPULATION_FACTOR, GROWTH, LibraryRun.DIAGONAL_FROM);
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void check(Settings settings, Box box) {
    if (box.dimension() > LibraryRun.MOST_VARIABLES) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "cma-es keeps dense matrices, so it takes up to %,d variables, not %,d; use auto",
              LibraryRun.MOST_VARIABLES,
              box.dimension()));
    }
  }

  @Override
  public void search(Search search, Settings settings) {
    UnitCube cube = new UnitCube(search);
    int dimension = cube.dimension();
    boolean diagonal = dimension >= settings.get(LibraryRun.DIAGONAL_FROM);
    int population =
        Launch.grown(Launch.usualPopulation(dimension), settings.get(POPULATION_FACTOR), dimension);
    // The gate ends the loop, by refusing an evaluation once the run has to stop.
    for (double[] mean = cube.start(); ; mean = cube.draw()) {
      Launch launch = new Launch(mean, settings.get(STEP), population);
      new LibraryRun(launch, diagonal, search.random(), judge(search, cube, launch)).run();
      population = Launch.grown(population, settings.get(GROWTH), dimension);
    }
  }

  private static Judge judge(Search search, UnitCube cube, Launch launch) {
    RecentRange recent = new RecentRange(launch);
    return (samples, scores) -> {
      search.nextIteration();
      cube.evaluate(samples, scores);
      return !(recent.add(scores) && recent.converged());
    };
  }
}
