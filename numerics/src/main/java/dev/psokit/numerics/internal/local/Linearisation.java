package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The constraints' rows as planes, from their slopes at one point, and the steps that they allow.
 */
final class Linearisation {
  /** How far inside its rows a step aims, so that rounding leaves it feasible. */
  static final double MARGIN = 1e-12;

  private static final double WIDEST_MARGIN = 1e-4;

  private final LocalRun run;
  private final ConstraintRows rows;
  private final Point base;

  /** By row, the direction of its gradient and that gradient's length: 0 if it has none. */
  private final double[][] normals;

  private final double[] lengths;

  /** A step, and the multiplier of each row. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Step(double[] move, double[] multipliers) {}

  Linearisation(LocalRun run, Point base, double[][] slopes) {
    this.run = run;
    this.rows = run.rows;
    this.base = base;
    normals = new double[rows.count()][slopes.length];
    lengths = new double[rows.count()];
    for (int r = 0; r < lengths.length; r++) {
      int row = r;
      double[] normal = normals[row];
      Arrays.setAll(normal, i -> rows.change(row, slopes[i]));
      double length = Vectors.length(normal);
      lengths[row] = Double.isFinite(length) ? length : 0;
      Arrays.setAll(normal, i -> lengths[row] > 0 ? normal[i] / length : 0);
    }
  }

  /** The minimum of a quadratic model among the steps that satisfy the rows, if there are any. */
  Optional<Step> step(Hessian hessian, double[] gradient, double margin) {
    return step(base, hessian, gradient, margin).or(() -> step(base, hessian, gradient, 0));
  }

  private Optional<Step> step(Point from, Hessian hessian, double[] gradient, double margin) {
    Polyhedron room = run.reals.room(from);
    int[] places = new int[lengths.length];
    for (int row = 0; row < places.length; row++) {
      double limit = -distance(row, from) - margin(row, margin);
      places[row] = Double.isFinite(limit) ? room.add(normals[row], limit) : -1;
    }
    return QuadraticProgram.solve(hessian, gradient, room)
        .map(
            program -> {
              double[] multipliers = new double[places.length];
              Arrays.setAll(
                  multipliers, r -> places[r] < 0 ? 0 : program.multiplier(places[r]) / lengths[r]);
              return new Step(program.step(), multipliers);
            });
  }

  private double margin(int row, double wanted) {
    return Math.min(wanted, rows.band(row) / (4 * lengths[row]));
  }

  /**
   * A short step that brings the equalities and the violated inequalities as near to 0 as it can,
   * by least squares, and violates no other inequality.
   */
  Optional<double[]> restoringStep() {
    int size = run.reals.count();
    double[][] matrix = Hessian.diagonal(1e-4, size);
    double[] gradient = new double[size];
    Polyhedron room = run.reals.room(base);
    for (int row = 0; row < lengths.length; row++) {
      double distance = distance(row, base);
      if (!Double.isFinite(distance)) {
        continue;
      }
      if (distance <= 0 && Double.isInfinite(rows.band(row))) {
        room.add(normals[row], -distance);
      } else if (distance * lengths[row] >= -rows.band(row)) {
        // An equality that holds counts by half for each of its two rows.
        double weight = distance > 0 ? 1 : 0.5;
        Vectors.add(gradient, Math.max(0, distance), normals[row]);
        for (int i = 0; i < size; i++) {
          Vectors.add(matrix[i], weight * normals[row][i], normals[row]);
        }
      }
    }
    return Hessian.of(matrix)
        .flatMap(hessian -> QuadraticProgram.solve(hessian, gradient, room))
        .map(QuadraticProgram::step);
  }

  /** The shortest step that satisfies the rows, if there is one. */
  Optional<double[]> shortestStep(Point from, double margin) {
    int size = run.reals.count();
    return step(from, Hessian.multiple(1, size), new double[size], margin).map(Step::move);
  }

  /**
   * Takes shortest steps onto the rows, with ever wider margins, until a point is as wanted. It
   * returns the last point, whether or not that is.
   */
  Point repair(Point start, Predicate<Point> wanted) {
    Point point = start;
    for (double margin = MARGIN; margin < 2 * WIDEST_MARGIN; margin *= 10) {
      Optional<double[]> step =
          wanted.test(point) || distance(point) == 0
              ? Optional.empty()
              : shortestStep(point, margin);
      if (step.isEmpty()) {
        break;
      }
      point = run.evaluate(point, 1, step.get());
    }
    return point;
  }

  /** The length of the vector of a point's distances from the rows that it violates. */
  double distance(Point point) {
    return distanceAfter(point, new double[run.reals.count()]);
  }

  /** That length, as predicted for a step from the point. */
  double distanceAfter(Point point, double[] step) {
    double sum = 0;
    for (int row = 0; row < lengths.length; row++) {
      double distance = distance(row, point) + Vectors.dot(normals[row], step);
      sum += distance > 0 && Double.isFinite(distance) ? distance * distance : 0;
    }
    return Math.sqrt(sum);
  }

  /** Not finite if the row has no value or no gradient. */
  private double distance(int row, Point point) {
    return rows.value(row, point.outputs()) / lengths[row];
  }

  /** A row's predicted value after a step. */
  double valueAfter(int row, double[] step) {
    return rows.value(row, base.outputs()) + lengths[row] * Vectors.dot(normals[row], step);
  }

  /** The gradient of the Lagrangian. */
  double[] combined(double[] gradient, double[] multipliers) {
    double[] sum = gradient.clone();
    for (int row = 0; row < lengths.length; row++) {
      Vectors.add(sum, multipliers[row] * lengths[row], normals[row]);
    }
    return sum;
  }

  /** Whether an active inequality's plane has turned far more than a smooth one would. */
  boolean kinkedSince(Linearisation earlier, double[] multipliers) {
    double way = Vectors.length(run.reals.step(earlier.base.position(), base.position()));
    for (int row = 0; row < lengths.length; row++) {
      double turn = Math.sqrt(2 - 2 * Vectors.dot(normals[row], earlier.normals[row]));
      boolean active = multipliers[row] > 0 && Double.isInfinite(rows.band(row));
      if (active && turn > Math.max(0.1, 100 * way)) {
        return true;
      }
    }
    return false;
  }

  /** By how much the objective rises for each unit of margin. */
  double priceOfMargin(double[] multipliers) {
    return Vectors.dot(multipliers, lengths);
  }

  /** Whether a point violates a row that no probe changed. */
  boolean hasLevelViolation(Point point) {
    for (int row = 0; row < lengths.length; row++) {
      if (lengths[row] == 0 && rows.value(row, point.outputs()) > 0) {
        return true;
      }
    }
    return false;
  }
}
