package dev.psokit.numerics.internal.cmaes;

/**
 * The one inner loop of sampling, learning and factorising. The JIT compiler vectorises it because
 * every row is an array of its own and all are read at one index, from 0.
 */
final class RowSums {
  /** The rows that one pass adds. */
  static final int GROUP = 4;

  private RowSums() {}

  /** Adds {@code factors[k] * rows[k]} for k in [from, to) to the first entries of a sum. */
  static void add(double[] sum, int length, double[] factors, double[][] rows, int from, int to) {
    int k = from;
    for (; k + GROUP <= to; k += GROUP) {
      addGroup(sum, length, factors, rows, k);
    }
    if (k < to) {
      addRest(sum, length, factors, rows, k, to - 1);
    }
  }

  /** Adds up to three rows in one pass, with a factor of 0 for each that is missing. */
  private static void addRest(
      double[] sum, int length, double[] factors, double[][] rows, int first, int last) {
    double a = factors[first];
    double b = first + 1 < last ? factors[first + 1] : 0;
    double c = first < last ? factors[last] : 0;
    double[] rowA = rows[first];
    double[] rowB = rows[(first + last) / 2];
    double[] rowC = rows[last];
    for (int j = 0; j < length; j++) {
      sum[j] = sum[j] + a * rowA[j] + b * rowB[j] + c * rowC[j];
    }
  }

  /** As {@link #add}, for the {@link #GROUP} rows from k on. */
  static void addGroup(double[] sum, int length, double[] factors, double[][] rows, int k) {
    double a = factors[k];
    double b = factors[k + 1];
    double c = factors[k + 2];
    double d = factors[k + 3];
    double[] rowA = rows[k];
    double[] rowB = rows[k + 1];
    double[] rowC = rows[k + 2];
    double[] rowD = rows[k + 3];
    for (int j = 0; j < length; j++) {
      sum[j] += (a * rowA[j] + b * rowB[j]) + (c * rowC[j] + d * rowD[j]);
    }
  }
}
