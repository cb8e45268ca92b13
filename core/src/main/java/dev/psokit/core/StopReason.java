package dev.psokit.core;

import dev.psokit.core.internal.Names;

/** Why a run ended. Later releases may add reasons. */
public enum StopReason {
  EVALUATIONS,
  ITERATIONS,
  TIME,
  TARGET,
  STALL,
  /** The rule given to {@link OptimizerBuilder#stopWhen}. */
  RULE,
  CANCELLED,
  /** The algorithm ended by itself, with budget left. */
  FINISHED;

  /** The name in lower case, as printed and stored. */
  @Override
  public String toString() {
    return Names.of(this);
  }
}
