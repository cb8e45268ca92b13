package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The QR factors of a list of independent vectors, which can be added and removed one by one. */
final class Basis {
  /** The orthonormal columns of Q. */
  private final List<double[]> axes = new ArrayList<>();

  /** The columns of R, each down to the diagonal. */
  private final List<double[]> columns = new ArrayList<>();

  /**
   * Takes out of a vector, in place, what the basis spans, and returns that part's coordinates.
   * This is Gram-Schmidt applied twice, which keeps the rest orthogonal to working precision.
   */
  double[] remove(double[] vector) {
    double[] coordinates = new double[axes.size()];
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < coordinates.length; k++) {
        double share = Vectors.dot(axes.get(k), vector);
        Vectors.add(vector, -share, axes.get(k));
        coordinates[k] += share;
      }
    }
    return coordinates;
  }

  /** Adds a vector, given as {@link #remove} split it. The rest is not zero, and is kept. */
  void add(double[] coordinates, double[] rest) {
    double length = Vectors.length(rest);
    Arrays.setAll(rest, j -> rest[j] / length);
    double[] column = Arrays.copyOf(coordinates, coordinates.length + 1);
    column[coordinates.length] = length;
    axes.add(rest);
    columns.add(column);
  }

  /** Removes one of the added vectors, and makes R triangular again by Givens rotations. */
  void drop(int index) {
    columns.remove(index);
    for (int k = index; k < columns.size(); k++) {
      double[] pivot = columns.get(k);
      double length = Math.hypot(pivot[k], pivot[k + 1]);
      double cos = pivot[k] / length;
      double sin = pivot[k + 1] / length;
      for (double[] column : columns.subList(k, columns.size())) {
        double upper = column[k];
        column[k] = cos * upper + sin * column[k + 1];
        column[k + 1] = cos * column[k + 1] - sin * upper;
      }
      double[] first = axes.get(k);
      double[] second = axes.get(k + 1);
      for (int j = 0; j < first.length; j++) {
        double upper = first[j];
        first[j] = cos * upper + sin * second[j];
        second[j] = cos * second[j] - sin * upper;
      }
    }
    axes.remove(axes.size() - 1);
  }

  /** The multiples of the added vectors whose sum has these coordinates. */
  double[] weights(double[] coordinates) {
    double[] weights = coordinates.clone();
    for (int k = weights.length - 1; k >= 0; k--) {
      double[] column = columns.get(k);
      weights[k] /= column[k];
      for (int i = 0; i < k; i++) {
        weights[i] -= weights[k] * column[i];
      }
    }
    return weights;
  }

  /** The shortest vector that has these dot products with the added vectors. */
  double[] shortest(double[] products, int length) {
    double[] coordinates = products.clone();
    double[] vector = new double[length];
    for (int k = 0; k < coordinates.length; k++) {
      double[] column = columns.get(k);
      for (int i = 0; i < k; i++) {
        coordinates[k] -= column[i] * coordinates[i];
      }
      coordinates[k] /= column[k];
      Vectors.add(vector, coordinates[k], axes.get(k));
    }
    return vector;
  }
}
