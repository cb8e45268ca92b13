package dev.psokit.core.internal.ending;

import dev.psokit.core.Outcome;
import dev.psokit.core.StopReason;
import dev.psokit.core.TracePoint;
import dev.psokit.core.internal.Numbers;
import dev.psokit.core.internal.space.SearchSpace;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** The signs that a result may be poor. */
public final class ResultWarnings {
  /** The share of the evaluations that counts as the run's end. */
  private static final double END = 0.05;

  private static final double FAST = 0.01;

  private ResultWarnings() {}

  /** Says so if many evaluations found nothing better than a starting point. */
  public static Optional<String> stillTheStart(
      Outcome outcome, double[] asked, List<double[]> starts) {
    return outcome.evaluations() > starts.size()
            && outcome.stopReason() != StopReason.TARGET
            && outcome.stopReason() != StopReason.EXHAUSTED
            && starts.stream().anyMatch(start -> Arrays.equals(start, asked))
        ? Optional.of(
            "the result is still the starting point: unless that is the optimum, the search found no way down; try narrower bounds, another start or a larger budget")
        : Optional.empty();
  }

  /** Says so if a variable ended about as far out as one without a bound is searched. */
  public static Optional<String> onAbsentBound(Outcome outcome, SearchSpace space) {
    double[] point = outcome.bestPoint();
    return IntStream.range(0, point.length)
        .filter(j -> space.nearsAbsentBound(j, point[j]))
        .mapToObj(
            j ->
                space.problem().variables().get(j).name()
                    + " ended at "
                    + Numbers.text(point[j])
                    + ", the artificial bound that stands in for its missing one: the problem may be unbounded; give the bound, or a start of the right size")
        .findFirst();
  }

  /**
   * Says so if the run's last twentieth gained over 1% of the value, or of all that the run gained.
   * A gain that is minute beside both 1 and the first value is only the last digits of a zero.
   */
  public static Optional<String> stillImproving(Outcome outcome) {
    StopReason reason = outcome.stopReason();
    boolean cut =
        reason == StopReason.EVALUATIONS
            || reason == StopReason.ITERATIONS
            || reason == StopReason.TIME;
    List<TracePoint> feasible =
        outcome.trace().stream()
            .filter(one -> one.violation() == 0 && Double.isFinite(one.value()))
            .toList();
    if (!cut || feasible.isEmpty()) {
      return Optional.empty();
    }
    double first = feasible.get(0).value();
    double before = first;
    for (TracePoint point : feasible) {
      before = point.evaluations() <= (1 - END) * outcome.evaluations() ? point.value() : before;
    }
    double last = outcome.bestValue();
    double gain = Math.abs(before - last);
    boolean fast = gain > FAST * Math.min(Math.abs(last), Math.abs(first - last));
    return fast && gain > 1e-8 * Math.min(1, Math.abs(first))
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the value was still improving fast at the end (from %.6g to %.6g in the last 5%% of the evaluations); a longer run will probably do better",
                before,
                last))
        : Optional.empty();
  }
}
