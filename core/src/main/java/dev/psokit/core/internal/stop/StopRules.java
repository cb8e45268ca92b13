package dev.psokit.core.internal.stop;

import java.util.OptionalLong;

/**
 * The limits of a run.
 *
 * @param target in the minimised sign; NaN for none
 * @param followsClock whether schedules follow the time, as there is no budget of evaluations
 * @param budgetByDefault whether nobody chose the budget of evaluations
 */
public record StopRules(
    long evaluations,
    long iterations,
    long nanos,
    double target,
    long stall,
    boolean followsClock,
    boolean budgetByDefault) {
  /** A limit that is never reached. */
  public static final long NONE = Long.MAX_VALUE;

  public static OptionalLong optional(long limit) {
    return limit == NONE ? OptionalLong.empty() : OptionalLong.of(limit);
  }
}
