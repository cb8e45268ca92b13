package dev.psokit.experiments.report.internal.analysis;

import dev.psokit.core.TracePoint;
import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.store.StoredRun;
import java.util.function.DoublePredicate;

/**
 * A result as one number to minimise: its error, or its value where no optimum is known, negated if
 * that is maximised. An infeasible, non-finite or failed result is unusable and ranks last.
 */
public final class Cost {
  static final double UNUSABLE = Double.POSITIVE_INFINITY;

  private Cost() {}

  /** The cost of the run's best point. */
  public static double of(StoredRun run) {
    return run.imported() && run.error().isPresent()
        ? usable(imported(run.error().getAsDouble()), run.violation())
        : of(run, run.bestValue(), run.violation());
  }

  /** CEC 2022, like many papers, records every error below 1e-8 as 1e-8. */
  private static double imported(double error) {
    return error == Competition.SOLVED ? Math.nextDown(error) : error;
  }

  /**
   * The cost of a point of the run's trace. Under noise a lucky value does not beat the final mean.
   */
  public static double of(StoredRun run, TracePoint point) {
    double cost = of(run, point.value(), point.violation());
    return run.standardError().isPresent() ? Math.max(cost, of(run)) : cost;
  }

  /** The evaluations after which the run's cost was first good enough, or else all of them. */
  public static long evaluationsTo(StoredRun run, DoublePredicate enough) {
    return run.trace().stream()
        .filter(point -> enough.test(of(run, point)))
        .mapToLong(TracePoint::evaluations)
        .findFirst()
        .orElse(run.evaluations());
  }

  private static double of(StoredRun run, double value, double violation) {
    return usable(run.goal().signed(value - run.optimum().orElse(0)), violation);
  }

  private static double usable(double cost, double violation) {
    return violation == 0 && Double.isFinite(cost) ? cost + 0.0 : UNUSABLE;
  }
}
