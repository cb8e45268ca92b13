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

  /** The number of variables. */
  int dimension();

  /** The problem's instance, from 1. */
  int instance();

  /** The run's number, from 1. */
  int run();

  /** The seed that repeats the run. */
  long seed();

  /** Whether the value is minimised or maximised. */
  Goal goal();

  /** The best value of this instance, or the best known. */
  OptionalDouble optimum();

  /** The largest error that counts as a success. */
  OptionalDouble threshold();

  /** The best value. Check {@link #feasible()} before using it. */
  double bestValue();

  /** How much worse the best value is than the optimum, if that is known. */
  OptionalDouble error();

  /** A copy of the best point. */
  double[] bestPoint();

  /** A copy of the best point's constraint values, each satisfied when at most 0. */
  double[] constraints();

  /** The sum of the best point's constraint violations. */
  double violation();

  /** Whether the best point satisfies every constraint. */
  default boolean feasible() {
    return violation() == 0;
  }

  /** The evaluations used, which can be fewer than the budget. */
  long evaluations();

  /** How many of the evaluations failed. */
  long failedEvaluations();

  /** The iterations begun, after the start. */
  long iterations();

  /** The iteration in which the error first fell to the threshold, if it did. */
  OptionalLong iterationsToThreshold();

  /** What the algorithm counted, by name. */
  Map<String, Long> counters();

  /** Why it ended. */
  StopReason stopReason();

  /** The run's own time, without storing it. */
  double seconds();

  /** The improvements, thinned as {@link Outcome#trace()} describes. */
  List<TracePoint> trace();

  /** Under noise, the standard error of {@link #bestValue()}, which is then a mean. */
  default OptionalDouble standardError() {
    return OptionalDouble.empty();
  }

  /** For each variable that takes names, the name at the best point. The point has its place. */
  default Map<String, String> bestNames() {
    return Map.of();
  }

  /**
   * On a function of CEC 2017 or CEC 2022, the error after each number of evaluations that the
   * competition names. Otherwise, and under a budget of iterations, it is empty.
   */
  default List<Double> checkpoints() {
    return List.of();
  }

  /**
   * Whether it was made elsewhere. It then has no point, and no trace unless a competition's file
   * gave its checkpoints. A number that its file did not give, such as the seed, is 0; a best value
   * that does not follow from its error is NaN.
   */
  default boolean imported() {
    return false;
  }
}
