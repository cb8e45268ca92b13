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
 * @param variances the mean square distances from it: the value's, and then each constraint's
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record NoiseMean(Evaluation evaluation, int count, double[] variances) {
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
    double[] means = new double[1 + first.constraints().length];
    double[] variances = new double[means.length];
    Arrays.setAll(means, i -> mean(good, one -> output(one, i)));
    Arrays.setAll(variances, i -> mean(good, one -> Math.pow(output(one, i) - means[i], 2)));
    Evaluation result =
        Evaluation.of(
            first.point(), means[0], Arrays.copyOfRange(means, 1, means.length), first.notes());
    result.leave(first.remains());
    return Optional.of(new NoiseMean(result, good.size(), variances));
  }

  /** Empty if there is only one draw. */
  public OptionalDouble standardError() {
    return count < 2
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(variances[0] / (count - 1)));
  }

  public double fitness(Goal goal) {
    return Fitness.of(goal.signed(evaluation.value()), evaluation.violation());
  }

  /**
   * The fitness that it would have if luck had no part in its value or in its constraints.
   *
   * @param yardstick the mean whose draws show how large the noise is
   * @param rivals among how many it was chosen as the best. The best of n draws of equal points
   *     lies about the root of 2 ln n standard deviations below their mean, and seldom one more
   */
  public double fitnessWithoutLuck(Goal goal, NoiseMean yardstick, long rivals) {
    double luck = (Math.sqrt(2 * Math.log((double) Math.max(1, rivals))) + 1) / Math.sqrt(count);
    double[] constraints = evaluation.constraints().clone();
    Arrays.setAll(constraints, i -> constraints[i] + luck * yardstick.deviation(1 + i));
    return Fitness.of(
        goal.signed(evaluation.value()) + luck * yardstick.deviation(0),
        Fitness.violation(evaluation.notes().violation(), constraints));
  }

  /** The standard deviation of a single draw; 0 where that cannot be told. */
  private double deviation(int output) {
    return count < 2 || !Double.isFinite(variances[output])
        ? 0
        : Math.sqrt(variances[output] * count / (count - 1));
  }

  private static double output(Evaluation draw, int index) {
    return index == 0 ? draw.value() : draw.constraints()[index - 1];
  }

  private static double mean(List<Evaluation> draws, ToDoubleFunction<Evaluation> part) {
    return draws.stream().mapToDouble(part).average().orElseThrow();
  }
}
