package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * The steps d that satisfy rows a·d ≤ b, each a of length 1. The bounds of the variables are the
 * first rows, and are not stored as vectors.
 */
final class Polyhedron {
  private final double[] lower;
  private final double[] upper;
  private final List<double[]> normals = new ArrayList<>();
  private final List<Double> limits = new ArrayList<>();

  Polyhedron(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** Adds a row and returns its number. */
  int add(double[] normal, double limit) {
    normals.add(normal);
    limits.add(limit);
    return rows() - 1;
  }

  int rows() {
    return 2 * lower.length + normals.size();
  }

  /** The a of a row. Do not change it. */
  double[] normal(int row) {
    if (row >= 2 * lower.length) {
      return normals.get(row - 2 * lower.length);
    }
    double[] normal = new double[lower.length];
    normal[row / 2] = row % 2 == 0 ? -1 : 1;
    return normal;
  }

  /** a·d − b, which is positive if the step violates the row. */
  double excess(int row, double[] step) {
    int added = row - 2 * lower.length;
    if (added >= 0) {
      return Vectors.dot(normals.get(added), step) - limits.get(added);
    }
    return row % 2 == 0 ? lower[row / 2] - step[row / 2] : step[row / 2] - upper[row / 2];
  }
}
