package dev.psokit.core.internal.ranking;

import dev.psokit.core.Outcome;
import dev.psokit.core.TracePoint;
import dev.psokit.core.internal.CocoTargets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Thins a run's improvements as {@link Outcome#trace()} describes. The latest one waits in
 * primitive fields, so that only those that are kept allocate.
 */
final class TraceRecorder {
  private static final double STEP = Math.pow(10, 1.0 / 50);

  private final List<TracePoint> kept = new ArrayList<>();
  private boolean waiting;
  private long evaluation;
  private long iteration;
  private double value;
  private double violation;
  private double stepEnd = 1;
  private int targetsReached;
  private double nextTarget = target(0);
  private long roundIteration = 1;

  void add(
      long atEvaluation, long atIteration, double newValue, double newViolation, double error) {
    if (atEvaluation > stepEnd || (violation > 0 && newViolation == 0)) {
      keepLast();
      while (stepEnd < atEvaluation) {
        stepEnd *= STEP;
      }
    }
    waiting = true;
    evaluation = atEvaluation;
    iteration = atIteration;
    value = newValue;
    violation = newViolation;
    while (error <= nextTarget) {
      nextTarget = target(++targetsReached);
      keepLast();
    }
  }

  private static double target(int index) {
    return index < CocoTargets.COUNT ? CocoTargets.at(index) : Double.NaN;
  }

  void iterationEnded(long ended) {
    if (ended == roundIteration) {
      keepLast();
      boolean startsWithTwo = Long.toString(ended).charAt(0) == '2';
      roundIteration = startsWithTwo ? ended / 2 * 5 : ended * 2;
    }
  }

  void keepLast() {
    if (waiting) {
      kept.add(new TracePoint(evaluation, iteration, value, violation));
      waiting = false;
    }
  }

  void removeIf(Predicate<TracePoint> condition) {
    keepLast();
    kept.removeIf(condition);
  }

  List<TracePoint> points() {
    keepLast();
    return List.copyOf(kept);
  }
}
