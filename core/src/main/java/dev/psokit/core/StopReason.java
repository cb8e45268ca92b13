package dev.psokit.core;

import dev.psokit.core.internal.Names;

/** Why a run ended. Later releases may add reasons. */
public enum StopReason {
  /** The budget of evaluations was spent. */
  EVALUATIONS,
  /** The budget of iterations was spent. */
  ITERATIONS,
  /** The time limit passed. */
  TIME,
  /** A feasible point reached the target. */
  TARGET,
  /** Too many evaluations in a row brought no improvement. */
  STALL,
  /** The rule given to {@link OptimizerBuilder#stopWhen}. */
  RULE,
  /** The run was cancelled, or an exception ended it. */
  CANCELLED,
  /** The algorithm ended by itself, with budget left. */
  FINISHED,
  /** Every point of an all-discrete problem was evaluated, so the result is the best there is. */
  EXHAUSTED;

  /** The name in lower case, as printed and stored. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
