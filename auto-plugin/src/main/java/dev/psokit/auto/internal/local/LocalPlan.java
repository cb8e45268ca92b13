package dev.psokit.auto.internal.local;

import dev.psokit.auto.internal.portfolio.Portfolio;
import dev.psokit.auto.internal.stages.Stages;

/** How a run is shared where the problem has more than real variables and bounds. */
public final class LocalPlan {
  private LocalPlan() {}

  /**
   * Solves such a problem until the run stops it, or returns false if it is not one.
   *
   * @param start a point of the cube: the user's best starting point, or else a uniform one
   */
  public static boolean takesOver(Stages stages, double[] start) {
    if (!stages.search().constrained()) {
      return false;
    }
    stages.cube().evaluate(start);
    Portfolio portfolio = new Portfolio(stages.search(), 1e-6);
    stages.addPopulations(portfolio, best -> {});
    portfolio.run();
    return true;
  }
}
