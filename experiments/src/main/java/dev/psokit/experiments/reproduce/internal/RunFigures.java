package dev.psokit.experiments.reproduce.internal;

import dev.psokit.core.TracePoint;
import dev.psokit.core.plugin.Counter;
import dev.psokit.experiments.statistics.Summary;
import dev.psokit.experiments.store.StoredRun;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** The figures of one column's runs on one function. It keeps no traces, to stay small. */
final class RunFigures {
  final double[] errors;
  final Summary successfulMutations;
  final double successRate;
  final double iterationsToThreshold;
  final double evaluations;
  final double seconds;
  private final Map<Long, double[]> earlierErrors = new HashMap<>();

  /** Also takes the errors at the end of these iterations, which traces must keep, such as 200. */
  RunFigures(List<StoredRun> runs, List<Long> iterations) {
    errors = each(runs, run -> run.error().orElseThrow());
    successfulMutations =
        Summary.of(
            each(
                runs,
                run ->
                    run.counters().getOrDefault(Counter.SUCCESSFUL_MUTATIONS, 0L).doubleValue()));
    successRate =
        mean(runs, run -> run.error().orElseThrow() <= run.threshold().orElseThrow() ? 100 : 0);
    iterationsToThreshold =
        mean(runs, run -> (double) run.iterationsToThreshold().orElse(run.iterations()));
    evaluations = mean(runs, run -> (double) run.evaluations());
    seconds = mean(runs, StoredRun::seconds);
    for (long iteration : iterations) {
      earlierErrors.put(iteration, each(runs, run -> errorAt(run, iteration)));
    }
  }

  double[] errorsAt(long iteration) {
    return Objects.requireNonNull(earlierErrors.get(iteration));
  }

  private static double errorAt(StoredRun run, long iteration) {
    TracePoint best =
        run.trace().stream()
            .filter(point -> point.iteration() <= iteration)
            .reduce((earlier, later) -> later)
            .orElseThrow();
    return best.value() - run.optimum().orElseThrow();
  }

  /** A plain sum, so that a rate such as 27 of 30 is exactly 90. */
  private static double mean(List<StoredRun> runs, ToDoubleFunction<StoredRun> figure) {
    return runs.stream().mapToDouble(figure).average().orElse(Double.NaN);
  }

  private static double[] each(List<StoredRun> runs, ToDoubleFunction<StoredRun> figure) {
    return runs.stream().mapToDouble(figure).toArray();
  }
}
