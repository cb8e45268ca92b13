package dev.psokit.numerics.internal.model;

import dev.psokit.core.internal.Vectors;

/**
 * What a Gaussian process learns: the lower triangular A of the distance |A (x - x')|, and the
 * nugget η, which is the share of the variance that is noise. Immutable.
 *
 * @param rows those of A, each of full length
 */
@SuppressWarnings("ArrayRecordComponent") // Metrics are never compared.
record Metric(double[][] rows, double logNugget) {
  private static final double FIRST_NUGGET = 1e-6;

  /** The first guess for points at this root-mean-square distance s from their centre: I / 2s. */
  static Metric forSpread(int dimension, double spread) {
    double[][] rows = new double[dimension][dimension];
    for (int j = 0; j < dimension; j++) {
      rows[j][j] = 1 / (2 * spread);
    }
    return new Metric(rows, Math.log(FIRST_NUGGET));
  }

  int dimension() {
    return rows.length;
  }

  Metric withLogNugget(double other) {
    return new Metric(rows, other);
  }

  /** A x. */
  double[] times(double[] x) {
    double[] product = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      product[i] = Vectors.dot(rows[i], x);
    }
    return product;
  }

  /** Adds Aᵀ z to a sum. */
  void addTransposedTimes(double[] z, double[] sum) {
    for (int i = 0; i < z.length; i++) {
      Vectors.add(sum, z[i], rows[i]);
    }
  }

  /** The squared length of each column of A, which says how much that coordinate matters. */
  double[] squaredColumns() {
    double[] squares = new double[rows.length];
    for (double[] row : rows) {
      for (int j = 0; j < row.length; j++) {
        squares[j] += row[j] * row[j];
      }
    }
    return squares;
  }
}
