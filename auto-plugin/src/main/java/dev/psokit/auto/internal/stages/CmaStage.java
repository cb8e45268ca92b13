package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs of CMA-ES, one after another. A run that a turn does not finish goes on in the next. */
final class CmaStage implements Stage {
  private final TrackedSearch search;
  private final UnitCube cube;
  private final IntFunction<CmaEs> launch;
  private final boolean patient;
  private final Consumer<double[]> afterRun;
  private @Nullable CmaEs run;
  private int runs;
  private double rival;
  private double[] fitness = {};

  /**
   * A stage whose k-th run, from 0, is {@code launch.apply(k)}.
   *
   * @param patient whether the first run has no rival, as it may pass slowly through the valley
   *     where a descent got stuck
   * @param afterRun gets each finished run's best point, in the box
   */
  CmaStage(
      TrackedSearch search,
      UnitCube cube,
      IntFunction<CmaEs> launch,
      boolean patient,
      Consumer<double[]> afterRun) {
    this.search = search;
    this.cube = cube;
    this.launch = launch;
    this.patient = patient;
    this.afterRun = afterRun;
  }

  @Override
  public void turn() {
    if (run == null) {
      rival = patient && runs == 0 ? Double.POSITIVE_INFINITY : search.bestFitness();
      run = launch.apply(runs++);
    }
    long end = search.asked() + (long) Stages.TURN * cube.dimension();
    while (search.asked() < end) {
      search.nextIteration();
      double[][] samples = run.ask();
      if (fitness.length < samples.length) {
        fitness = new double[samples.length];
      }
      cube.evaluate(samples, fitness);
      run.tell(fitness);
      if (isOver(run)) {
        double[] best = cube.toBox(run.best());
        run = null;
        afterRun.accept(best);
        return;
      }
    }
  }

  private boolean isOver(CmaEs current) {
    return current.exhausted()
        || current.converged()
        || current.hopelessAgainst(rival)
        || (current.stagnant() && !search.constrained());
  }
}
