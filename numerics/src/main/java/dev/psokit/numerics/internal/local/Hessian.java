package dev.psokit.numerics.internal.local;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** A positive definite matrix H, with its Cholesky factor: H = C Cᵀ. Immutable. */
final class Hessian {
  private final double[][] matrix;
  private final double[][] factor;

  private Hessian(double[][] matrix, double[][] factor) {
    this.matrix = matrix;
    this.factor = factor;
  }

  /** A positive multiple of the identity. */
  static Hessian multiple(double scale, int size) {
    return new Hessian(diagonal(scale, size), diagonal(Math.sqrt(scale), size));
  }

  /**
   * The matrix of this symmetric array, which it keeps, if that is finite and positive definite.
   */
  static Optional<Hessian> of(double[][] matrix) {
    // The library takes NaN for positive, and its default thresholds reject sound matrices.
    for (double[] row : matrix) {
      if (!Double.isFinite(Vectors.dot(row, row))) {
        return Optional.empty();
      }
    }
    try {
      var cholesky = new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false), 1e-10, 0);
      return Optional.of(new Hessian(matrix, cholesky.getL().getData()));
    } catch (NonPositiveDefiniteMatrixException e) {
      return Optional.empty();
    }
  }

  static double[][] diagonal(double value, int size) {
    double[][] matrix = new double[size][size];
    for (int j = 0; j < size; j++) {
      matrix[j][j] = value;
    }
    return matrix;
  }

  /**
   * The BFGS update for a move and the change of gradient over it, with Powell's damping. Empty if
   * rounding has spoilt it.
   */
  Optional<Hessian> updated(double[] move, double[] change) {
    double[] expected = new double[move.length];
    Arrays.setAll(expected, j -> Vectors.dot(matrix[j], move));
    double expectedBend = Vectors.dot(move, expected);
    double seenBend = Vectors.dot(move, change);
    double trust =
        seenBend < 0.2 * expectedBend ? 0.8 * expectedBend / (expectedBend - seenBend) : 1;
    double[] damped = new double[move.length];
    Arrays.setAll(damped, j -> trust * change[j] + (1 - trust) * expected[j]);
    double bend = Vectors.dot(move, damped);
    double[][] next = new double[move.length][move.length];
    for (int i = 0; i < move.length; i++) {
      for (int j = 0; j <= i; j++) {
        next[i][j] =
            matrix[i][j] + damped[i] / bend * damped[j] - expected[i] / expectedBend * expected[j];
        next[j][i] = next[i][j];
      }
    }
    return of(next);
  }

  /** The sum with a symmetric array, unless rounding has spoilt it. */
  Optional<Hessian> plus(double[][] other) {
    double[][] sum = new double[matrix.length][];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = other[i].clone();
      Vectors.add(sum[i], 1, matrix[i]);
    }
    return of(sum);
  }

  /** C⁻¹ times a vector. */
  double[] forward(double[] vector) {
    double[] result = vector.clone();
    for (int i = 0; i < result.length; i++) {
      double sum = result[i];
      for (int j = 0; j < i; j++) {
        sum -= factor[i][j] * result[j];
      }
      result[i] = sum / factor[i][i];
    }
    return result;
  }

  /** C⁻ᵀ times a vector. */
  double[] backward(double[] vector) {
    double[] result = vector.clone();
    for (int i = result.length - 1; i >= 0; i--) {
      double solved = result[i] / factor[i][i];
      result[i] = solved;
      for (int j = 0; j < i; j++) {
        result[j] -= solved * factor[i][j];
      }
    }
    return result;
  }
}
