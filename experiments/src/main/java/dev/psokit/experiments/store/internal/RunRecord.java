package dev.psokit.experiments.store.internal;

import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.TracePoint;
import dev.psokit.core.problem.ArrayProblem;
import dev.psokit.core.problem.Goal;
import dev.psokit.core.problem.Variable;
import dev.psokit.experiments.store.StoredRun;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;

/** The content of {@code RUN<n>.json}. */
@SuppressWarnings("ArrayRecordComponent") // The arrays leave as copies.
public record RunRecord(
    String algorithm,
    String problem,
    int dimension,
    int instance,
    int run,
    long seed,
    Goal goal,
    OptionalDouble optimum,
    OptionalDouble threshold,
    double bestValue,
    OptionalDouble error,
    double[] bestPoint,
    double[] constraints,
    double violation,
    long evaluations,
    long failedEvaluations,
    long iterations,
    OptionalLong iterationsToThreshold,
    Map<String, Long> counters,
    StopReason stopReason,
    double seconds,
    OptionalDouble standardError,
    Map<String, String> bestNames,
    List<Double> checkpoints,
    List<TracePoint> trace)
    implements StoredRun, RunResult {

  public RunRecord {
    counters = Collections.unmodifiableMap(new TreeMap<>(counters));
    bestNames = Collections.unmodifiableMap(new LinkedHashMap<>(bestNames));
    checkpoints = List.copyOf(checkpoints);
    trace = List.copyOf(trace);
  }

  public static RunRecord of(
      RunId id, ArrayProblem problem, Outcome outcome, List<Double> checkpoints) {
    return new RunRecord(
        id.algorithm(),
        id.problem(),
        id.dimension(),
        id.instance(),
        id.run(),
        id.seed(),
        problem.goal(),
        problem.optimum(),
        problem.threshold(),
        outcome.bestValue(),
        outcome.error(),
        outcome.bestPoint(),
        outcome.constraints(),
        outcome.violation(),
        outcome.evaluations(),
        outcome.failedEvaluations(),
        outcome.iterations(),
        outcome.iterationsToThreshold(),
        outcome.counters(),
        outcome.stopReason(),
        outcome.elapsed().toNanos() / 1e9,
        outcome.standardError(),
        names(problem.variables(), outcome.bestPoint()),
        checkpoints,
        outcome.trace());
  }

  private static Map<String, String> names(List<Variable> variables, double[] point) {
    Map<String, String> names = new LinkedHashMap<>();
    for (int j = 0; j < point.length; j++) {
      if (!variables.get(j).names().isEmpty()) {
        names.put(variables.get(j).name(), variables.get(j).text(point[j]));
      }
    }
    return names;
  }

  @Override
  public double[] bestPoint() {
    return bestPoint.clone();
  }

  @Override
  public double[] constraints() {
    return constraints.clone();
  }

  RunId id() {
    return new RunId(algorithm, problem, dimension, instance, run, seed);
  }
}
