package dev.psokit.core;

import dev.psokit.core.internal.Numbers;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** What a run found and why it ended. Immutable. PSOKit implements this and may add methods. */
public interface Outcome {
  /** The seed that repeats the run, if its {@link #width()} is 1. */
  long seed();

  /** The best value, in the problem's own sign. Check {@link #feasible()} before using it. */
  double bestValue();

  /** A copy of the best point, in the problem's own units. */
  double[] bestPoint();

  /** The best point by variable name, in the variables' order. */
  Map<String, Double> bestVariables();

  /** A copy of the best point's constraint values, each satisfied when at most 0. */
  double[] constraints();

  /** The sum of the best point's constraint violations. */
  double violation();

  /** Whether the best point satisfies every constraint. */
  default boolean feasible() {
    return violation() == 0;
  }

  /** How much worse the best value is than the problem's optimum, if that is known. */
  OptionalDouble error();

  /** How many evaluations were made. Steps that end a run may leave some of the budget unused. */
  long evaluations();

  /** How many of the evaluations failed. */
  long failedEvaluations();

  /** The iterations begun, after the start. */
  long iterations();

  /** The iteration in which the error first fell to the problem's threshold, if it did. */
  OptionalLong iterationsToThreshold();

  /** What the algorithm counted, by name. */
  Map<String, Long> counters();

  /**
   * The run's improvements, thinned to about 50 per power of ten of evaluations. It always has the
   * first and the last, the first to reach the threshold and each error of 10^(2 - k/5) for k = 0
   * to 50, and the last up to iteration 1, 2, 5, 10, 20, 50 and so on.
   */
  List<TracePoint> trace();

  /** Why the run ended. */
  StopReason stopReason();

  /** How long it took. */
  Duration elapsed();

  /**
   * Whether the run treated its problem as expensive, because the problem or the builder said so.
   */
  default boolean wasExpensive() {
    return false;
  }

  /** The most points that it had in flight and took as they arrived; 1 if it waited for batches. */
  default int width() {
    return 1;
  }

  /**
   * The share of the workers' time that went to evaluations, if the run had a number of workers.
   */
  default OptionalDouble workersBusy() {
    return OptionalDouble.empty();
  }

  /** The best point by variable name as people read it: names as text, steps as plain decimals. */
  default Map<String, String> bestTexts() {
    Map<String, String> texts = new LinkedHashMap<>();
    bestVariables().forEach((name, value) -> texts.put(name, Numbers.text(value)));
    return Collections.unmodifiableMap(texts);
  }

  /** Under noise, the standard error of {@link #bestValue()}, which is then a mean. */
  default OptionalDouble standardError() {
    return OptionalDouble.empty();
  }

  /** For a fit, the standard error by variable. {@link #warnings()} says why one is missing. */
  default Map<String, Double> standardErrors() {
    return Map.of();
  }

  /**
   * Copies of a program's named outputs at the best point, in their order. A single number is an
   * array of one. Under noise they are those of one evaluation, and not means.
   */
  default Map<String, double[]> outputs() {
    return Map.of();
  }

  /** The reasons why this result may be poor, a sentence each. They are also given as notices. */
  default List<String> warnings() {
    return List.of();
  }
}
