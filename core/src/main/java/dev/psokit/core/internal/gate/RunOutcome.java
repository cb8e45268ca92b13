package dev.psokit.core.internal.gate;

import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.TracePoint;
import dev.psokit.core.problem.Variable;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/** The implementation of {@link Outcome}. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are private copies, and leave as copies.
record RunOutcome(
    List<Variable> variables,
    double[] point,
    double[] constraintValues,
    double bestValue,
    double violation,
    OptionalDouble error,
    OptionalLong iterationsToThreshold,
    List<TracePoint> trace,
    Tally tally)
    implements Outcome {

  /** What the gate counted. */
  record Tally(
      long seed,
      long evaluations,
      long failures,
      long iterations,
      Map<String, Long> counters,
      StopReason reason,
      Duration elapsed) {}

  @Override
  public double[] bestPoint() {
    return point.clone();
  }

  @Override
  public Map<String, Double> bestVariables() {
    Map<String, Double> named = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      named.put(variables.get(j).name(), point[j]);
    }
    return Collections.unmodifiableMap(named);
  }

  @Override
  public double[] constraints() {
    return constraintValues.clone();
  }

  @Override
  public long seed() {
    return tally.seed();
  }

  @Override
  public long evaluations() {
    return tally.evaluations();
  }

  @Override
  public long failedEvaluations() {
    return tally.failures();
  }

  @Override
  public long iterations() {
    return tally.iterations();
  }

  @Override
  public Map<String, Long> counters() {
    return tally.counters();
  }

  @Override
  public StopReason stopReason() {
    return tally.reason();
  }

  @Override
  public Duration elapsed() {
    return tally.elapsed();
  }

  @Override
  public String toString() {
    return (feasible() ? "" : "INFEASIBLE (violation " + violation + "): ")
        + bestValue
        + " at "
        + bestVariables()
        + " after "
        + evaluations()
        + " evaluations (stopped by "
        + stopReason()
        + ", seed "
        + seed()
        + ")";
  }
}
