package dev.psokit.auto.internal;

import dev.psokit.baselines.internal.cmaes.Covariance;
import dev.psokit.baselines.internal.cmaes.Judge;
import dev.psokit.baselines.internal.cmaes.Launch;
import dev.psokit.baselines.internal.cmaes.LibraryRun;
import dev.psokit.baselines.internal.cmaes.RecentRange;
import dev.psokit.baselines.internal.cmaes.UnitCube;
import dev.psokit.baselines.internal.lshade.LShade;
import dev.psokit.core.plugin.Search;

/** Lets the stages take turns, and gives most to the one that found the best point. */
final class Portfolio {
  private final Search search;
  private final UnitCube cube;
  private final boolean diagonal;
  private double best = Double.POSITIVE_INFINITY;

  Portfolio(Search search, Covariance covariance) {
    this.search = search;
    cube = new UnitCube(search);
    diagonal = covariance.isDiagonal(cube.dimension());
  }

  void run() {
    int n = cube.dimension();
    double[] weights = {2, 1, 1};
    double[] accounts = {0, 100.0 * n, 100.0 * n};
    int leader = 0;
    int population = Launch.usualPopulation(n);
    double allowance = 1000.0 * n;
    for (double[] mean = cube.start(); ; mean = cube.draw()) {
      int stage = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < weights.length; i++) {
        double debt = accounts[i] / (weights[i] * (i == leader ? 4 : 1));
        if (debt < least) {
          least = debt;
          stage = i;
        }
      }
      long before = search.evaluations();
      double rival = best;
      if (stage == 0) {
        cma(new Launch(mean, 0.3, population));
        population = Launch.grown(population, 2, n);
      } else if (stage == 1) {
        lShade(
            Math.min(
                allowance, (double) (search.maxEvaluations().orElse(Long.MAX_VALUE) - before)));
        allowance *= 2;
      } else {
        double step = 0.2 * Math.pow(10, -2 * search.random().nextDouble());
        cma(new Launch(mean, step, Launch.usualPopulation(n)));
      }
      accounts[stage] += (double) (search.evaluations() - before);
      leader = best < rival ? stage : leader;
    }
  }

  private void cma(Launch launch) {
    RecentRange recent = new RecentRange(launch);
    double rival = best;
    Judge judge =
        (samples, scores) -> {
          search.nextIteration();
          cube.evaluate(samples, scores);
          boolean ends =
              recent.add(scores) && (recent.converged() || recent.hopelessAgainst(rival));
          for (int k = 0; k < scores.length; k++) {
            best = Math.min(best, scores[k]);
            scores[k] *= scores[k] < Search.FEASIBLE_LIMIT ? 0x1p200 : 1;
          }
          return !ends;
        };
    new LibraryRun(launch, diagonal, search.random(), judge).run(LibraryRun.Penalty.LIBRARY);
  }

  private void lShade(double budget) {
    int n = cube.dimension();
    long before = search.evaluations();
    int size = (int) Math.max(10, Math.min(18.0 * n, 0.03 * budget / n));
    search.nextIteration();
    LShade run = new LShade(search, size, LShade.Tuning.published(LShade.Credit.EQUAL));
    while ((double) (search.evaluations() - before) < budget
        && run.fitness(0) < run.fitness(run.members().size() - 1)) {
      search.nextIteration();
      run.generation();
      run.shrink((double) (search.evaluations() - before) / budget);
    }
    best = Math.min(best, run.fitness(0));
  }
}
