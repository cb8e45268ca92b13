package dev.psokit.core.internal.ending;

import dev.psokit.core.internal.evaluation.Evaluation;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** The mean of a point's fresh evaluations, with its standard error if there are several. */
public record NoiseMean(Evaluation evaluation, OptionalDouble standardError) {
  /** How many evaluations of this budget go to the mean. */
  public static long draws(long budget) {
    return Math.min(budget / 2, Math.max(4, Math.min(200, budget / 40)));
  }

  /** Averages the draws that have a value, constraints too. It keeps the remains of the first. */
  public static Optional<NoiseMean> of(List<Evaluation> draws) {
    List<Evaluation> made =
        draws.stream().filter(one -> one.isDone() && one.failure() == null).toList();
    List<Evaluation> good = made.stream().filter(one -> !Double.isNaN(one.value())).toList();
    Evaluation first = good.isEmpty() ? null : good.get(0);
    made.stream().filter(one -> !one.equals(first)).forEach(Evaluation::discardRemains);
    if (first == null) {
      return Optional.empty();
    }
    double mean = mean(good, Evaluation::value);
    double[] constraints = new double[first.constraints().length];
    Arrays.setAll(constraints, i -> mean(good, one -> one.constraints()[i]));
    double variance = mean(good, one -> Math.pow(one.value() - mean, 2));
    Evaluation result = Evaluation.of(first.point(), mean, constraints, first.notes());
    result.leave(first.remains());
    return Optional.of(
        new NoiseMean(
            result,
            good.size() < 2
                ? OptionalDouble.empty()
                : OptionalDouble.of(Math.sqrt(variance / (good.size() - 1)))));
  }

  private static double mean(List<Evaluation> draws, ToDoubleFunction<Evaluation> part) {
    return draws.stream().mapToDouble(part).average().orElseThrow();
  }
}
