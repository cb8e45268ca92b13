package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Search;
import org.jspecify.annotations.Nullable;

/**
 * The local method that suits a problem: least squares for a fit, else sequential quadratic
 * programming, and around either a search over the discrete variables if there are any.
 */
public final class LocalSolver {
  private static final int MOST_RUNS = 3;

  private final Search search;
  private final Reals reals;
  private final Rows rows;
  private final @Nullable IntegerSearch integers;

  public LocalSolver(Search search) {
    this.search = search;
    reals = new Reals(search);
    rows = new Rows(search.structure());
    integers =
        Move.coordinates(search).length > 0 ? new IntegerSearch(search, rows, this::settle) : null;
  }

  /** The number of real variables that it moves: none, if they are too many. */
  public int reals() {
    return reals.count();
  }

  /** Whether it moves any discrete variables. */
  public boolean movesIntegers() {
    return integers != null;
  }

  /**
   * Makes one run. If that beats the rival it goes on with up to two fresh runs from its result,
   * since a run may end early by what it learnt far away.
   *
   * @param rival the best fitness from before; a fit that cannot reach it gives up early
   */
  public void refine(double[] start, double rival) {
    Point best = Point.evaluate(search, start);
    double toBeat = rival;
    for (int runs = 0; runs < MOST_RUNS; runs++) {
      best = integers != null ? integers.solve(best) : settle(best, toBeat);
      if (!(toBeat - best.fitness() > 1e-6 * Math.abs(best.fitness()))) {
        return;
      }
      toBeat = best.fitness();
    }
  }

  private Point settle(Point start, double rival) {
    if (reals() == 0) {
      return start;
    }
    LocalRun run = new LocalRun(search, reals, rows, start);
    if (search.structure().residuals() == 0) {
      Sqp.solve(run, start);
    } else {
      LeastSquares.solve(run, start, rival);
      if (search.constrained()) {
        Sqp.solve(run, run.best());
        LeastSquares.solve(run, run.best(), rival);
      }
    }
    return run.best();
  }
}
