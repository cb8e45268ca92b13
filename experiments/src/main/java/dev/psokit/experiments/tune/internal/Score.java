package dev.psokit.experiments.tune.internal;

import dev.psokit.experiments.report.internal.analysis.Cost;
import dev.psokit.experiments.store.StoredRun;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;

/**
 * How well a run did, to be compared only with runs on the same problem and instance.
 *
 * @param violation of the constraints; infinite if the run failed or found no finite value
 * @param cost see {@link Cost}; 0 for an error below the precision
 * @param evaluations how many it took to reach that cost
 */
record Score(double violation, double cost, long evaluations) {
  static final double PRECISION = 1e-8;
  static final Score FAILED = new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
  static final Comparator<Score> BY_RESULT =
      Comparator.comparingDouble(Score::violation).thenComparingDouble(Score::cost);
  static final Comparator<Score> BY_RESULT_AND_SPEED =
      BY_RESULT.thenComparingLong(Score::evaluations);

  /** Two runs that found the same optimum differ by rounding beyond these digits. */
  private static final MathContext DIGITS = new MathContext(12);

  static Score of(StoredRun run) {
    if (!Double.isFinite(run.bestValue()) || !Double.isFinite(run.violation())) {
      return FAILED;
    }
    double cost = rounded(run, Cost.of(run));
    if (Double.isInfinite(cost)) {
      return new Score(run.violation(), cost, 0);
    }
    return new Score(0, cost, Cost.evaluationsTo(run, soFar -> rounded(run, soFar) <= cost));
  }

  private static double rounded(StoredRun run, double cost) {
    if (run.optimum().isPresent() && cost < PRECISION) {
      return 0;
    }
    return Double.isFinite(cost) ? new BigDecimal(cost, DIGITS).doubleValue() : cost;
  }
}
