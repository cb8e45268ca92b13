package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Search;

/** What the parts of one local run share. Its evaluations pass here, so it knows the best. */
final class LocalRun {
  final Reals reals;
  final ConstraintRows rows;

  private final Search search;
  private Point best;
  private double nearMiss = Double.POSITIVE_INFINITY;

  LocalRun(Search search, Reals reals, ConstraintRows rows, Point start) {
    this.search = search;
    this.reals = reals;
    this.rows = rows;
    best = start;
  }

  Point[] evaluateAll(double[]... positions) {
    Point[] points = Point.evaluateAll(search, positions);
    for (Point point : points) {
      best = best.orBetter(point);
    }
    return points;
  }

  /** Evaluates the position after a share of a step. */
  Point evaluate(Point from, double share, double[] step) {
    return evaluateAll(reals.moved(from, share, step))[0];
  }

  /** Counts an iteration. If that stops the search, the next evaluation throws. */
  void nextIteration() {
    search.nextIteration();
  }

  /** Notes a point that satisfies the constraints, at least but for rounding. */
  void cameClose(Point point) {
    nearMiss = Math.min(nearMiss, point.objective());
  }

  /** The least objective of those points. */
  double nearMiss() {
    return nearMiss;
  }

  Point best() {
    return best;
  }
}
