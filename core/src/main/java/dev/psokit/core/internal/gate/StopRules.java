package dev.psokit.core.internal.gate;

import dev.psokit.core.Progress;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The limits of a run.
 *
 * @param target in the minimised sign; NaN for none
 */
public record StopRules(
    long evaluations,
    long iterations,
    long nanos,
    double target,
    long stall,
    @Nullable Predicate<Progress> rule) {
  /** A limit that is never reached. */
  public static final long NONE = Long.MAX_VALUE;

  static OptionalLong optional(long limit) {
    return limit == NONE ? OptionalLong.empty() : OptionalLong.of(limit);
  }

  /** The larger of the shares of the two budgets that these counts have spent. */
  double progress(long evaluationsMade, long iterationsMade) {
    return Math.max(
        evaluations == NONE ? 0 : (double) evaluationsMade / evaluations,
        iterations == NONE ? 0 : (double) iterationsMade / iterations);
  }
}
