package dev.psokit.core.internal.evaluation;

import dev.psokit.core.internal.extension.Notes;
import dev.psokit.core.problem.ArrayProblem;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Keeps points that break a requirement away from the objective. For one thread. */
public final class Requirements {
  private final BiConsumer<double[], double[]> function;
  private final double[] values;

  private Requirements(ArrayProblem problem, BiConsumer<double[], double[]> function) {
    this.function = function;
    this.values = new double[problem.numberOfConstraints()];
  }

  /** The problem's requirements, if it has any. */
  public static @Nullable Requirements of(ArrayProblem problem) {
    return problem
        .newRequirements()
        .map(function -> new Requirements(problem, function))
        .orElse(null);
  }

  /** The answer for a point that breaks one, with NaN for all that is not known; else null. */
  public @Nullable Evaluation refusal(double[] point) {
    // No requirement has this value by chance, so it marks the rows that were not written.
    Arrays.fill(values, -Double.MAX_VALUE);
    function.accept(point, values);
    double violation = Fitness.violation(0, values);
    if (violation == 0) {
      return null;
    }
    Arrays.setAll(values, i -> values[i] == -Double.MAX_VALUE ? Double.NaN : values[i]);
    Evaluation refusal = Evaluation.of(point, Double.NaN, values, Notes.NONE);
    refusal.rank(Fitness.forbidden(violation));
    return refusal;
  }
}
