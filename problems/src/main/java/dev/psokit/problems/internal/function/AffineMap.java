package dev.psokit.problems.internal.function;

/**
 * {@code M (x - from) + to} in a dimension that is a multiple of five. One loop for every five
 * columns does all the work: at ten or thirty variables, starting a loop costs more than its
 * arithmetic, and skipping a sparse matrix's zeros would gain nothing.
 */
public final class AffineMap implements Transform {
  private static final long serialVersionUID = 1L;

  private final double[] from;
  private final double[][] columns;
  private final double[] to;

  public AffineMap(double[] from, Matrix matrix, double[] to) {
    this.from = from;
    this.columns = matrix.columns();
    this.to = to;
  }

  @Override
  public void apply(double[] x, double[] image) {
    System.arraycopy(to, 0, image, 0, to.length);
    for (int j = 0; j < columns.length; j += 5) {
      addFive(image, x, j);
    }
  }

  private void addFive(double[] sum, double[] x, int j) {
    double[] first = columns[j];
    double[] second = columns[j + 1];
    double[] third = columns[j + 2];
    double[] fourth = columns[j + 3];
    double[] fifth = columns[j + 4];
    double a = x[j] - from[j];
    double b = x[j + 1] - from[j + 1];
    double c = x[j + 2] - from[j + 2];
    double d = x[j + 3] - from[j + 3];
    double e = x[j + 4] - from[j + 4];
    for (int i = 0; i < sum.length; i++) {
      sum[i] += a * first[i] + b * second[i] + c * third[i] + d * fourth[i] + e * fifth[i];
    }
  }
}
