package dev.psokit.auto.internal.stages;

import dev.psokit.auto.internal.portfolio.Portfolio;
import dev.psokit.auto.internal.portfolio.Stage;
import dev.psokit.auto.internal.portfolio.TrackedSearch;
import dev.psokit.numerics.internal.cmaes.CmaEs;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The stages of one run, with their weights. None reads the budget. */
public final class Stages {
  /** The evaluations per variable in a turn of a population. */
  static final int TURN = 150;

  private static final double WIDE_STEP = 0.2;

  private final TrackedSearch search;
  private final UnitCube cube;
  private final Variant variant;
  private final boolean diagonal;
  private boolean loose;
  private boolean longOpening;

  /** The stages for this run, whose CMA-ES is diagonal from so many variables on. */
  public Stages(TrackedSearch search, Variant variant, int diagonalFrom) {
    this.search = search;
    this.variant = variant;
    cube = new UnitCube(search);
    diagonal = cube.dimension() >= diagonalFrom;
    search.watchPopulation(cube::lastBatch);
  }

  /** The run, through which every stage must evaluate. */
  public TrackedSearch search() {
    return search;
  }

  /** The run's unit cube. */
  public UnitCube cube() {
    return cube;
  }

  /** Whether CMA-ES learns only the scales of the variables. */
  public boolean diagonal() {
    return diagonal;
  }

  /** Whether the variant has local methods. */
  public boolean descends() {
    return variant != Variant.NO_DESCENT;
  }

  /**
   * Solves a problem of real variables with bounds only, asking before each turn whether to go on.
   *
   * @param given whether the start is the user's, and so deserves a whole descent
   */
  public void searchFrom(double[] start, boolean given, BooleanSupplier goesOn) {
    AxisProbes probes = new AxisProbes(cube);
    Descent descent = new Descent(search, cube, probes);
    search.nextIteration();
    loose = Survey.findsLoose(cube, search.random());
    if (loose && variant != Variant.NO_AXIS_SEARCH) {
      new AxisSearch(search, cube, probes, start).run();
    }
    Finish finish =
        descends()
            ? (point, rival) -> descent.from(point, Descent.NEAR, rival)
            : (point, rival) -> cube.evaluate(point);
    Portfolio portfolio = new Portfolio(search, 0);
    add(portfolio, best -> {}, finish);
    if (descends()) {
      int iterations = descent.open(start, !given);
      longOpening = iterations == 0 || iterations > 5;
      if (iterations == 0 && variant != Variant.NO_GROWING_CMA) {
        Funnel.descend(search, cube, cma(true, WIDE_STEP, 1), finish);
      }
      portfolio.add(() -> descent.from(cube.draw(), Descent.FAR, search.bestFitness()), 1, 0);
    }
    LSrtdeSlots slots = new LSrtdeSlots(search, cube, loose, finish);
    for (long turn = 1; goesOn.getAsBoolean(); turn++) {
      portfolio.takeTurn();
      if (turn == 2) {
        // In a deep funnel, smoothing and the growing CMA-ES have reached the central dip by now.
        finish.from(cube.fromBox(search.best()), search.bestFitness());
      }
      if (variant != Variant.NO_L_SHADE) {
        slots.useIfDue();
      }
    }
  }

  /** Adds the population stages, whose best points go, in the box, to another local method. */
  public void addPopulations(Portfolio portfolio, Consumer<double[]> localRun) {
    add(
        portfolio,
        localRun,
        (point, rival) -> {
          double fitness = cube.evaluate(point);
          localRun.accept(cube.toBox(point));
          return search.bestFitness() < rival ? search.bestFitness() : fitness;
        });
  }

  private void add(Portfolio portfolio, Consumer<double[]> afterRun, Finish finish) {
    int dimension = cube.dimension();
    if (search.constrained() && variant != Variant.NO_L_SHADE) {
      Stage lShade = new LShadeStage(search, cube, afterRun);
      portfolio.add(lShade, 1, 0);
      portfolio.lead(lShade);
    }
    if (!search.constrained() && variant != Variant.NO_SMOOTHING) {
      portfolio.add(new Smoothing(search, cube, finish), 1, 0);
    }
    if (variant != Variant.NO_GROWING_CMA) {
      portfolio.add(new CmaStage(search, cube, this::wideRun, true, afterRun), 2, 0);
    }
    if (variant != Variant.NO_LOCAL_CMA) {
      portfolio.add(
          new CmaStage(search, cube, this::narrowRun, false, afterRun), 1.5, 250.0 * dimension);
    }
    if (!search.constrained() && variant != Variant.NO_BLOCK_DE) {
      portfolio.add(new BlockDe(search, cube, finish), loose ? 3 : 0.5, 50.0 * dimension);
    }
  }

  /** For ruggedness at all scales. After a long opening, the smallest population is left out. */
  private CmaEs wideRun(int run) {
    return cma(run == 0, WIDE_STEP, Math.pow(3, longOpening ? run + 1 : run));
  }

  /** For fine structure with no overall shape. */
  private CmaEs narrowRun(int run) {
    double step = 0.012 / Math.pow(4, search.random().nextDouble());
    return cma(run % 2 == 1, step, 2 << Math.min(run, 2));
  }

  private CmaEs cma(boolean fromBest, double step, double growth) {
    int dimension = cube.dimension();
    double[] mean = fromBest && search.asked() > 0 ? cube.fromBox(search.best()) : cube.draw();
    int population = CmaEs.grown(CmaEs.usualPopulation(dimension), growth, dimension);
    return new CmaEs(mean, step, population, diagonal, search.random());
  }
}
