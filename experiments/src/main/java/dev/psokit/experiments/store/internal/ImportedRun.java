package dev.psokit.experiments.store.internal;

import dev.psokit.core.StopReason;
import dev.psokit.core.TracePoint;
import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.competition.internal.Competition;
import dev.psokit.experiments.store.StoredRun;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * A run that was made elsewhere. Where they are not known, its instance and evaluations are 0 and
 * its best value is NaN.
 *
 * @param checkpoints its errors at a competition's shares of the budget; empty if it has no curve
 * @param budget the evaluations of which those are shares, or else 0
 */
public record ImportedRun(
    String algorithm,
    String problem,
    int dimension,
    int instance,
    int run,
    Goal goal,
    OptionalDouble optimum,
    OptionalDouble threshold,
    double bestValue,
    OptionalDouble error,
    double violation,
    long evaluations,
    long budget,
    List<Double> checkpoints)
    implements StoredRun {
  public ImportedRun {
    checkpoints = List.copyOf(checkpoints);
  }

  @Override
  public boolean imported() {
    return true;
  }

  @Override
  public long seed() {
    return 0;
  }

  @Override
  public double[] bestPoint() {
    return new double[0];
  }

  @Override
  public double[] constraints() {
    return new double[0];
  }

  @Override
  public long failedEvaluations() {
    return 0;
  }

  @Override
  public long iterations() {
    return 0;
  }

  @Override
  public OptionalLong iterationsToThreshold() {
    return OptionalLong.empty();
  }

  @Override
  public Map<String, Long> counters() {
    return Map.of();
  }

  @Override
  public StopReason stopReason() {
    return StopReason.FINISHED;
  }

  @Override
  public double seconds() {
    return 0;
  }

  /** The checkpoints that the run passed before it ended. */
  @Override
  public List<TracePoint> trace() {
    long[] marks =
        Competition.of(problem)
            .map(rules -> rules.checkpoints(budget, dimension))
            .orElse(new long[0]);
    return IntStream.range(0, Math.min(marks.length, checkpoints.size()))
        .filter(mark -> mark == 0 || marks[mark - 1] < evaluations)
        .mapToObj(
            mark ->
                new TracePoint(
                    Math.min(marks[mark], evaluations),
                    0,
                    optimum.orElse(0) + goal.signed(checkpoints.get(mark)),
                    0))
        .toList();
  }
}
