package dev.psokit.core.internal.gate;

import dev.psokit.core.problem.EvaluationFailedException;

/** Counts a run's failed evaluations, and gives up on a run whose first ones all fail. */
final class Failures {
  private static final int PATIENCE = 20;

  private long count;
  private int early;
  private String latest = "";

  /** Called from any thread. */
  synchronized void add(long evaluation, String why) {
    count++;
    latest = why;
    if (evaluation <= PATIENCE) {
      early++;
    }
  }

  synchronized long count() {
    return count;
  }

  synchronized boolean hopeless() {
    return early == PATIENCE;
  }

  synchronized String latest() {
    return latest;
  }

  synchronized EvaluationFailedException allFailed() {
    return new EvaluationFailedException(
        "the first "
            + early
            + " evaluations all failed (if only part of the box fails, give a"
            + " starting point that works). The last failure: "
            + latest);
  }
}
