package dev.psokit.numerics.internal.local;

import dev.psokit.core.plugin.Search;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Moves points onto the constraints without regard to the objective, which may be noisy. Noisy
 * constraints have no usable slopes, and are left as they are.
 */
final class Projection {
  private static final int MOST_NEWTON_STEPS = 12;
  private static final int MOST_ROUNDS = 4;

  private final Search search;
  private final Reals reals;
  private final ConstraintRows rows;
  private final NoiseTest noise;

  /** A sample after its moves, and the fitness by which it is to be ranked. */
  record Moved(Point point, double fitness) {
    /** The fitness by which another evaluation of the same position is to be ranked. */
    double fitnessOf(Point again) {
      return fitness < point.fitness() && again.hasValues() ? again.objective() : again.fitness();
    }
  }

  Projection(Search search) {
    this.search = search;
    reals = new Reals(search);
    rows = new ConstraintRows(search.structure());
    noise = new NoiseTest(search);
  }

  /** Whether there are constraints, and variables with which to satisfy them. */
  boolean isOfUse() {
    return rows.count() > 0 && reals.count() > 0;
  }

  /** A near position that satisfies the constraints, as far as Newton's method finds one. */
  double[] nearest(double[] position) {
    if (!isOfUse()) {
      return position;
    }
    Point point = noise.repeat(position, 2);
    for (int i = 0; i < MOST_NEWTON_STEPS && rows.violation(point.outputs()) > 0; i++) {
      LocalRun run = new LocalRun(search, reals, rows, point);
      Linearisation planes = planesAt(run, point);
      Optional<double[]> step = planes.shortestStep(point, 1e-9).or(planes::restoringStep);
      if (planes.distance(point) == 0 || step.isEmpty()) {
        break;
      }
      point = run.evaluate(point, 1, step.get());
      if (planes.distance(point) < 1e-3) {
        point = planes.repair(point, Point::feasible);
      }
    }
    return point.position();
  }

  /**
   * Evaluates samples, and moves those that violate a constraint onto it, in a few batches. One
   * that ends within the tolerance counts as feasible.
   *
   * @param centre where the slopes are taken
   */
  Moved[] moveAll(double[] centre, double[][] samples, double tolerance) {
    Point[] points = Point.evaluateAll(search, samples);
    Moved[] moved = new Moved[points.length];
    List<Integer> pending = new ArrayList<>();
    for (int k = 0; k < points.length; k++) {
      moved[k] = new Moved(points[k], points[k].fitness());
      if (rows.violation(points[k].outputs()) > 0) {
        pending.add(k);
      }
    }
    if (!pending.isEmpty() && isOfUse()) {
      Point base = noise.repeat(centre, 2);
      LocalRun run = new LocalRun(search, reals, rows, base);
      Linearisation planes = planesAt(run, base);
      for (int round = 0; round < MOST_ROUNDS; round++) {
        pending = moveOnce(planes, moved, pending, tolerance);
      }
    }
    return moved;
  }

  /** Returns the samples that are still too far off. */
  private List<Integer> moveOnce(
      Linearisation planes, Moved[] moved, List<Integer> pending, double tolerance) {
    List<Integer> moving = new ArrayList<>();
    List<double[]> positions = new ArrayList<>();
    for (int k : pending) {
      Point from = moved[k].point();
      Optional<double[]> step =
          planes.distance(from) > 0 ? planes.shortestStep(from, tolerance / 10) : Optional.empty();
      if (step.isPresent()) {
        moving.add(k);
        positions.add(reals.moved(from, 1, step.get()));
      }
    }
    Point[] points = Point.evaluateAll(search, positions.toArray(double[][]::new));
    List<Integer> left = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      Point point = points[i];
      boolean near = point.hasValues() && planes.distance(point) <= tolerance;
      boolean passes = near && !planes.hasLevelViolation(point);
      double value = Math.min(point.objective(), point.fitness());
      moved[moving.get(i)] = new Moved(point, passes ? value : point.fitness());
      if (!near) {
        left.add(moving.get(i));
      }
    }
    return left;
  }

  private Linearisation planesAt(LocalRun run, Point point) {
    double[][] slopes = Differences.at(run, point, new ProbeLength(point));
    for (double[] column : slopes) {
      for (int o = 0; o < column.length; o++) {
        column[o] = noise.isNoisy(o) ? 0 : column[o];
      }
    }
    return new Linearisation(run, point, slopes);
  }
}
