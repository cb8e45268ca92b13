package dev.psokit.core.internal.stop;

import dev.psokit.core.InvalidInputException;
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

  /** What most benchmarks allow. */
  private static final long DEFAULT_PER_VARIABLE = 10_000;

  /**
   * The limits that a user has given, with the default budget if that needs one.
   *
   * @param unlimited whether the user has lifted the budget of evaluations
   */
  public static StopRules of(
      int variables,
      long evaluations,
      boolean unlimited,
      long iterations,
      long nanos,
      double target,
      long stall) {
    if (unlimited && nanos == NONE && iterations == NONE) {
      throw new InvalidInputException(
          "unlimited evaluations need a time limit for the schedules to follow; give one");
    }
    boolean byDefault = !unlimited && evaluations == NONE && iterations == NONE;
    return new StopRules(
        byDefault ? DEFAULT_PER_VARIABLE * variables : evaluations,
        iterations,
        nanos,
        target,
        stall,
        unlimited && nanos != NONE,
        byDefault);
  }

  public static OptionalLong optional(long limit) {
    return limit == NONE ? OptionalLong.empty() : OptionalLong.of(limit);
  }
}
