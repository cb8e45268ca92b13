package dev.psokit.numerics.internal.cmaes;

import java.util.Arrays;

/** A whole matrix and its Cholesky factor, of which only the lower triangles are stored. */
final class FullCovariance implements Covariance {
  private static final double SMALLEST_PIVOT = 1e-15;

  private final double[][] matrix;
  private final double[][] factor;
  private double[] multiples;

  FullCovariance(int dimension) {
    matrix = new double[dimension][];
    factor = new double[dimension][];
    multiples = new double[dimension];
    for (int i = 0; i < dimension; i++) {
      matrix[i] = new double[i + 1];
      // Zeros beyond the diagonal let a group of rows be read as far as its longest.
      factor[i] = new double[i + RowSums.GROUP];
      matrix[i][i] = 1;
      factor[i][i] = 1;
    }
  }

  @Override
  public void shape(double[][] normals, double[][] moves) {
    int shortest = factor.length % RowSums.GROUP;
    for (int k = 0; k < moves.length; k++) {
      Arrays.fill(moves[k], 0);
      RowSums.add(moves[k], shortest, normals[k], factor, 0, shortest);
    }
    for (int i = shortest; i < factor.length; i += RowSums.GROUP) {
      for (int k = 0; k < moves.length; k++) {
        RowSums.addGroup(moves[k], i + RowSums.GROUP, normals[k], factor, i);
      }
    }
  }

  @Override
  public void learn(double kept, double[] weights, double[][] moves) {
    if (multiples.length < moves.length) {
      multiples = new double[moves.length];
    }
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      for (int j = 0; j < row.length; j++) {
        row[j] *= kept;
      }
      for (int k = 0; k < moves.length; k++) {
        multiples[k] = weights[k] * moves[k][i];
      }
      RowSums.add(row, row.length, multiples, moves, 0, moves.length);
    }
  }

  /** From the last row to the first, so that each row is a sum of whole rows below it. */
  @Override
  public boolean factorise(double[] scales) {
    for (int i = matrix.length - 1; i >= 0; i--) {
      double[] row = factor[i];
      System.arraycopy(matrix[i], 0, row, 0, i + 1);
      for (int k = i + 1; k < factor.length; k++) {
        multiples[k] = -factor[k][i];
      }
      RowSums.add(row, i + 1, multiples, factor, i + 1, factor.length);
      if (!(row[i] > SMALLEST_PIVOT * Math.abs(matrix[i][i]))) {
        return false;
      }
      double scale = 1 / Math.sqrt(row[i]);
      for (int j = 0; j <= i; j++) {
        row[j] *= scale;
      }
      scales[i] = Math.sqrt(matrix[i][i]);
    }
    return true;
  }
}
