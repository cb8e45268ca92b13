package dev.psokit.modular;

import java.util.Arrays;

/**
 * Orthonormal axes that follow the principal axes of a changing cloud of points.
 *
 * <p>The cloud's shape is a running form of Tyler's estimator: each point counts by its direction
 * alone, so that neither a straggler nor the cloud's shrinking distorts it. The shape is kept in
 * the axes' own frame, where it is nearly diagonal. So one sweep of Jacobi's rotations for each
 * update is enough, and nothing is allocated. A library's eigensolver would start afresh each time.
 */
final class Axes {
  /** No axis counts as shorter than this share of the trace, in squared lengths. */
  private static final double FLOOR = 1e-14;

  /** Two axes stay as they are below this squared correlation. */
  private static final double UNCORRELATED = 1e-6;

  private final double[][] rows;
  private final double[][] columns;
  private final double[][] shape;
  private final double[][] observed;
  private final double[] precision;
  private final double[] along;
  private int points;

  /** The coordinate axes, with a round shape. */
  Axes(int size) {
    rows = identity(size);
    columns = identity(size);
    shape = identity(size);
    observed = new double[size][size];
    precision = new double[size];
    Arrays.fill(precision, 1);
    along = new double[size];
  }

  private static double[][] identity(int size) {
    double[][] matrix = new double[size][size];
    for (int k = 0; k < size; k++) {
      matrix[k][k] = 1;
    }
    return matrix;
  }

  /** Writes a vector's length along each axis. */
  void project(double[] vector, double[] lengths) {
    sum(vector, columns, lengths);
  }

  /** Writes the vector that has these lengths along the axes. */
  void combine(double[] lengths, double[] vector) {
    sum(lengths, rows, vector);
  }

  /** Sums the rows by their weights, four at a time, in a loop that the JIT vectorises. */
  private static void sum(double[] weights, double[][] matrix, double[] sum) {
    Arrays.fill(sum, 0);
    int k = 0;
    for (; k + 4 <= matrix.length; k += 4) {
      double[] a = matrix[k];
      double[] b = matrix[k + 1];
      double[] c = matrix[k + 2];
      double[] d = matrix[k + 3];
      double wa = weights[k];
      double wb = weights[k + 1];
      double wc = weights[k + 2];
      double wd = weights[k + 3];
      for (int j = 0; j < sum.length; j++) {
        sum[j] += (wa * a[j] + wb * b[j]) + (wc * c[j] + wd * d[j]);
      }
    }
    for (; k < matrix.length; k++) {
      add(sum, weights[k], matrix[k]);
    }
  }

  private static void add(double[] sum, double weight, double[] term) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += weight * term[j];
    }
  }

  /** Takes a point's offset from the middle of the cloud, for the next update. */
  void observe(double[] offset) {
    project(offset, along);
    double squares = 0;
    for (int k = 0; k < along.length; k++) {
      squares += along[k] * along[k] * precision[k];
    }
    if (squares >= Double.MIN_NORMAL / FLOOR) {
      points++;
      for (int k = 0; k < along.length; k++) {
        add(observed[k], along[k] / squares, along);
      }
    }
  }

  /**
   * Gives the points observed since the last update this weight in the shape, and turns the axes.
   */
  void update(double weight) {
    if (points == 0) {
      return;
    }
    int size = shape.length;
    double gain = weight * size / points;
    for (int k = 0; k < size; k++) {
      for (int j = 0; j < size; j++) {
        shape[k][j] = (1 - weight) * shape[k][j] + gain * observed[k][j];
      }
      Arrays.fill(observed[k], 0);
    }
    points = 0;
    for (int p = 0; p < size; p++) {
      for (int q = p + 1; q < size; q++) {
        decorrelate(p, q);
      }
    }
    refresh();
  }

  /** One Jacobi rotation, by the smaller angle that makes two axes uncorrelated. */
  private void decorrelate(int p, int q) {
    double pp = shape[p][p];
    double qq = shape[q][q];
    double pq = shape[p][q];
    if (pq * pq <= UNCORRELATED * Math.abs(pp * qq)) {
      return;
    }
    double theta = (qq - pp) / (2 * pq);
    double tan = Math.copySign(1, theta) / (Math.abs(theta) + Math.sqrt(theta * theta + 1));
    double cos = 1 / Math.sqrt(tan * tan + 1);
    rotate(rows[p], rows[q], cos, tan * cos);
    rotate(shape[p], shape[q], cos, tan * cos);
    shape[p][p] = pp - tan * pq;
    shape[q][q] = qq + tan * pq;
    shape[p][q] = 0;
    shape[q][p] = 0;
    for (int k = 0; k < shape.length; k++) {
      shape[k][p] = shape[p][k];
      shape[k][q] = shape[q][k];
    }
  }

  private static void rotate(double[] first, double[] second, double cos, double sin) {
    for (int j = 0; j < first.length; j++) {
      double a = first[j];
      double b = second[j];
      first[j] = cos * a - sin * b;
      second[j] = sin * a + cos * b;
    }
  }

  /** Scales the shape to a trace of 1, as only its proportions count, and renews what follows. */
  private void refresh() {
    double trace = 0;
    for (int k = 0; k < shape.length; k++) {
      trace += shape[k][k];
    }
    double scale = 1 / trace;
    for (int k = 0; k < shape.length; k++) {
      for (int j = 0; j < shape.length; j++) {
        shape[k][j] *= scale;
        columns[j][k] = rows[k][j];
      }
      precision[k] = 1 / (shape[k][k] + FLOOR);
    }
  }
}
