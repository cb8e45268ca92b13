package dev.psokit.experiments.store.internal;

import dev.psokit.core.StopReason;
import dev.psokit.core.TracePoint;
import dev.psokit.core.problem.Goal;
import dev.psokit.experiments.store.StoredRun;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;

/**
 * A run that was made elsewhere. Where they are not known, its instance and evaluations are 0 and
 * its best value is NaN.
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
    long evaluations)
    implements StoredRun {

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

  @Override
  public List<TracePoint> trace() {
    return List.of();
  }
}
