package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Shares;
import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs of CMA-ES, one after another. A run that a turn does not finish goes on in the next. */
final class CmaStage implements Stage {
  /** The first step of a growing run, as a share of each range. */
  private static final double WIDE_STEP = 0.2;

  /** Each growing run has so many times the population of the one before. */
  private static final double GROWTH = 3;

  /** A local run's first step is drawn between this and a quarter of it, on a log scale. */
  private static final double NARROW_STEP = 0.012;

  private static final double NARROW_STEP_SPAN = 4;

  /** The populations of the local runs, as multiples of the usual one. The last one stays. */
  private static final int[] LOCAL_SIZES = {2, 4, 8};

  private final TrackedSearch search;
  private final UnitCube cube;
  private final IntFunction<CmaEs> launch;
  private final boolean patient;
  private final Consumer<double[]> afterRun;
  private @Nullable CmaEs run;
  private int runs;
  private double toBeat;
  private double[] fitness = {};

  /**
   * A stage whose k-th run, from 0, is {@code launch.apply(k)}.
   *
   * @param patient whether the first run has no fitness to beat, as it may pass slowly through the
   *     valley where a descent got stuck
   * @param afterRun gets each finished run's best point, in the box
   */
  CmaStage(Stages stages, IntFunction<CmaEs> launch, boolean patient, Consumer<double[]> afterRun) {
    search = stages.search();
    cube = stages.cube();
    this.launch = launch;
    this.patient = patient;
    this.afterRun = afterRun;
  }

  /**
   * For ruggedness at all scales. After a thorough opening, the smallest population is left out.
   */
  static CmaStage growing(Stages stages, Opening opening, Consumer<double[]> afterRun) {
    int skipped = opening.thorough() ? 1 : 0;
    IntFunction<CmaEs> launch = k -> cma(stages, k == 0, WIDE_STEP, Math.pow(GROWTH, k + skipped));
    return new CmaStage(stages, launch, /* patient= */ true, afterRun);
  }

  /** For fine structure with no overall shape, from a random point and the best point in turn. */
  static CmaStage local(Stages stages, Consumer<double[]> afterRun) {
    IntFunction<CmaEs> launch =
        k -> {
          double shortening = Math.pow(NARROW_STEP_SPAN, stages.search().random().nextDouble());
          int size = LOCAL_SIZES[Math.min(k, LOCAL_SIZES.length - 1)];
          return cma(stages, k % 2 == 1, NARROW_STEP / shortening, size);
        };
    return new CmaStage(stages, launch, /* patient= */ false, afterRun);
  }

  static CmaEs smallestWideRun(Stages stages) {
    return cma(stages, /* fromBest= */ true, WIDE_STEP, /* size= */ 1);
  }

  private static CmaEs cma(Stages stages, boolean fromBest, double step, double size) {
    TrackedSearch search = stages.search();
    UnitCube cube = stages.cube();
    double[] mean = fromBest && search.asked() > 0 ? cube.fromBox(search.best()) : cube.draw();
    int population = CmaEs.grown(CmaEs.usualPopulation(mean.length), size, mean.length);
    return new CmaEs(mean, step, population, stages.diagonal(), search.random());
  }

  @Override
  public void turn() {
    if (run == null) {
      toBeat = patient && runs == 0 ? Double.POSITIVE_INFINITY : search.bestFitness();
      run = launch.apply(runs++);
    }
    long end = search.asked() + Shares.TURN * cube.dimension();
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
        || current.hopelessAgainst(toBeat)
        || (current.stagnant() && !search.constrained());
  }
}
