package dev.psokit.experiments.store;

import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.TracePoint;
import dev.psokit.core.problem.Goal;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * A finished run, with what its {@link Outcome} had. Values are in the problem's own sign.
 * Immutable. PSOKit implements this and may add methods.
 */
public interface StoredRun {
  /** The algorithm's label. */
  String algorithm();

  /** The problem's name. */
  String problem();

  int dimension();

  int instance();

  /** The run's number, from 1. */
  int run();

  /** The seed that repeats the run. */
  long seed();

  Goal goal();

  /** The best value of this instance, or the best known. */
  OptionalDouble optimum();

  /** The largest error that counts as a success. */
  OptionalDouble threshold();

  double bestValue();

  /** How much worse the best value is than the optimum, if that is known. */
  OptionalDouble error();

  /** A copy of the best point. */
  double[] bestPoint();

  /** A copy of the best point's constraint values, each satisfied when at most 0. */
  double[] constraints();

  /** The sum of the best point's constraint violations. */
  double violation();

  default boolean feasible() {
    return violation() == 0;
  }

  long evaluations();

  long failedEvaluations();

  long iterations();

  /** The iteration in which the error first fell to the threshold, if it did. */
  OptionalLong iterationsToThreshold();

  /** What the algorithm counted, by name. */
  Map<String, Long> counters();

  StopReason stopReason();

  /** The run's own time, without storing it. */
  double seconds();

  /** The improvements, thinned as {@link Outcome#trace()} describes. */
  List<TracePoint> trace();
}
