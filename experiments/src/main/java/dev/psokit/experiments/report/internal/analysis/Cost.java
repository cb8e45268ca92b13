package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.core.TracePoint;
import dev.psokit.experiments.store.StoredRun;

/**
 * A result as one number to minimise: its error, or its value where no optimum is known, negated if
 * that is maximised. An infeasible, non-finite or failed result is unusable and ranks last.
 */
public final class Cost {
  static final double UNUSABLE = Double.POSITIVE_INFINITY;

  private Cost() {}

  /** The cost of the run's best point. */
  public static double of(StoredRun run) {
    return of(run, run.bestValue(), run.violation());
  }

  /** The cost of a point of the run's trace. */
  public static double of(StoredRun run, TracePoint point) {
    return of(run, point.value(), point.violation());
  }

  private static double of(StoredRun run, double value, double violation) {
    double cost = run.goal().signed(value - run.optimum().orElse(0)) + 0.0;
    return violation == 0 && Double.isFinite(cost) ? cost : UNUSABLE;
  }
}
