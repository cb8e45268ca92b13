package dev.psokit.auto.internal;

import dev.psokit.core.plugin.AlgorithmPlugin;
import dev.psokit.core.plugin.Parameter;
import dev.psokit.core.plugin.Search;
import dev.psokit.core.plugin.Settings;
import dev.psokit.numerics.internal.cmaes.LibraryRun;
import dev.psokit.numerics.internal.space.UnitCube;
import java.util.List;

/** The algorithm {@code auto}: it sets up the stages and leaves the rest to their portfolio. */
public final class AutoPlugin implements AlgorithmPlugin {
  /** The parameter {@code diagonal-from}. */
  public static final Parameter<Integer> DIAGONAL_FROM = LibraryRun.DIAGONAL_FROM;

  private static final Parameter<Variant> VARIANT =
      Parameter.choice("variant", Variant.FULL, "A stage to leave out, for an ablation");

  /** The account, per variable, of a stage that waits while the growing CMA-ES has its turn. */
  private static final double HANDICAP = 100;

  /** The account of the stage that goes first. */
  private static final double HEAD_START = -1;

  private enum Variant {
    FULL,
    NO_GROWING_CMA,
    NO_L_SHADE,
    NO_LOCAL_CMA,
    NO_DESCENT
  }

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "The default: a portfolio of CMA-ES, L-SHADE and quasi-Newton descent (not a swarm)";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(DIAGONAL_FROM, VARIANT);
  }

  @Override
  public boolean evaluatesInBatches() {
    return true;
  }

  @Override
  public void search(Search search, Settings settings) {
    UnitCube cube = new UnitCube(search);
    Variant variant = settings.get(VARIANT);
    double handicap = HANDICAP * cube.dimension();
    boolean lShadeOpens = search.constrained() && variant != Variant.NO_L_SHADE;
    // Where L-SHADE opens, the user's starting points join its first population instead.
    double[] start = lShadeOpens ? cube.draw() : cube.start();
    CmaStages cma = new CmaStages(search, cube, cube.dimension() >= settings.get(DIAGONAL_FROM));

    Portfolio portfolio = new Portfolio(search::evaluations);
    if (variant != Variant.NO_GROWING_CMA) {
      portfolio.add(cma.growing(start), 2, 0);
    }
    if (variant != Variant.NO_L_SHADE) {
      portfolio.add(
          new LShadeStage(search, cube.dimension()), 1, lShadeOpens ? HEAD_START : handicap);
    }
    if (variant != Variant.NO_LOCAL_CMA) {
      portfolio.add(cma.local(), 1, handicap);
    }
    if (variant != Variant.NO_DESCENT && !search.constrained()) {
      portfolio.add(new DescentStage(search, cube, start), 0.5, HEAD_START);
    }
    // The gate ends the loop, by refusing an evaluation once the run has to stop.
    while (true) {
      portfolio.takeTurn();
    }
  }
}
