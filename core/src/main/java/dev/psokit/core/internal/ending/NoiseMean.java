package dev.psokit.core.internal.ending;

import dev.psokit.core.internal.evaluation.Evaluation;
import dev.psokit.core.internal.evaluation.Fitness;
import dev.psokit.core.problem.Goal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The mean of one point's evaluations.
 *
 * @param variance the mean square of their distances from it
 */
public record NoiseMean(Evaluation evaluation, int count, double variance) {
  /** Fewer draws say next to nothing about their spread. */
  public static final int LEAST_DRAWS = 4;

  /** More draws would shrink the standard error, a fourteenth of the noise by then, too slowly. */
  private static final int MOST_DRAWS = 200;

  /** The mean takes a fortieth of a budget, which the search does not miss. */
  private static final int BUDGET_DIVISOR = 40;

  /** How many evaluations of this budget go to the mean. */
  public static long draws(long budget) {
    return Math.min(
        budget / 2, Math.max(LEAST_DRAWS, Math.min(MOST_DRAWS, budget / BUDGET_DIVISOR)));
  }

  /** Averages the draws that have a value, constraints too. It has the remains of the first. */
  public static Optional<NoiseMean> of(List<Evaluation> draws) {
    List<Evaluation> good =
        draws.stream().filter(one -> one.isDone() && !Double.isNaN(one.value())).toList();
    if (good.isEmpty()) {
      return Optional.empty();
    }
    Evaluation first = good.get(0);
    double mean = mean(good, Evaluation::value);
    double[] constraints = new double[first.constraints().length];
    Arrays.setAll(constraints, i -> mean(good, one -> one.constraints()[i]));
    Evaluation result = Evaluation.of(first.point(), mean, constraints, first.notes());
    result.leave(first.remains());
    return Optional.of(
        new NoiseMean(result, good.size(), mean(good, one -> Math.pow(one.value() - mean, 2))));
  }

  /** Empty if there is only one draw. */
  public OptionalDouble standardError() {
    return count < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(variance / (count - 1)));
  }

  /** The standard deviation of a single draw; 0 if there is only one. */
  public double deviation() {
    return standardError().orElse(0) * Math.sqrt(count);
  }

  /**
   * The fitness that it would have if luck had no part in it.
   *
   * @param noise the standard deviation of a draw
   * @param rivals among how many it was chosen as the best. The best of n draws of equal points
   *     lies about the root of 2 ln n standard deviations below their mean, and seldom one more
   */
  public double fitness(Goal goal, double noise, long rivals) {
    double luck =
        (Math.sqrt(2 * Math.log((double) Math.max(1, rivals))) + 1) * noise / Math.sqrt(count);
    return Fitness.of(goal.signed(evaluation.value()) + luck, evaluation.violation());
  }

  private static double mean(List<Evaluation> draws, ToDoubleFunction<Evaluation> part) {
    return draws.stream().mapToDouble(part).average().orElseThrow();
  }
}
