package dev.psokit.problems.internal.function;

import dev.psokit.core.internal.Vectors;
import java.util.Arrays;

/** An immutable square matrix, kept by columns so that its product runs on vector instructions. */
public final class Matrix implements Transform {
  /** The largest dimension of a rotated function, whose matrix takes cubic time to make. */
  public static final int LARGEST = 1000;

  private static final long serialVersionUID = 1L;

  private final double[][] columns;

  /** The element in a row and a column. */
  @FunctionalInterface
  public interface Elements {
    double at(int row, int column);
  }

  private Matrix(double[][] columns) {
    this.columns = columns;
  }

  public static Matrix of(int size, Elements elements) {
    double[][] columns = new double[size][size];
    for (int j = 0; j < size; j++) {
      for (int i = 0; i < size; i++) {
        columns[j][i] = elements.at(i, j);
      }
    }
    return new Matrix(columns);
  }

  /** Orthonormalises the given elements column by column, by modified Gram-Schmidt. */
  public static Matrix orthonormal(int size, Elements elements) {
    double[][] columns = of(size, elements).columns;
    for (int j = 0; j < size; j++) {
      double[] column = columns[j];
      for (int k = 0; k < j; k++) {
        Vectors.add(column, -Vectors.dot(column, columns[k]), columns[k]);
      }
      double length = Math.sqrt(Vectors.dot(column, column));
      for (int i = 0; i < size; i++) {
        column[i] /= length;
      }
    }
    return new Matrix(columns);
  }

  public int size() {
    return columns.length;
  }

  public double at(int row, int column) {
    return columns[column][row];
  }

  /** The columns themselves, not to be written to. */
  double[][] columns() {
    return columns;
  }

  /** This matrix with each row multiplied by its factor. */
  public Matrix scaledRows(double[] factors) {
    return of(size(), (i, j) -> factors[i] * at(i, j));
  }

  public Matrix transposed() {
    return of(size(), (i, j) -> at(j, i));
  }

  public Matrix times(Matrix right) {
    double[][] product = new double[size()][];
    Arrays.setAll(product, j -> times(right.columns[j]));
    return new Matrix(product);
  }

  public double[] times(double[] x) {
    double[] product = new double[size()];
    apply(x, product);
    return product;
  }

  /** The x with {@code M x = right}, for a well-conditioned M, from its QR decomposition. */
  public double[] solve(double[] right) {
    Matrix inverseQ = orthonormal(size(), this::at).transposed();
    Matrix r = inverseQ.times(this);
    double[] rest = inverseQ.times(right);
    double[] x = new double[size()];
    for (int j = size() - 1; j >= 0; j--) {
      x[j] = rest[j] / r.at(j, j);
      Vectors.add(rest, -x[j], r.columns[j]);
    }
    return x;
  }

  /** Sets {@code product[i]} to the sum of {@code M[i,j] x[j]}, added in rising order of j. */
  @Override
  public void apply(double[] x, double[] product) {
    Arrays.fill(product, 0);
    int j = 0;
    for (; j + 4 <= columns.length; j += 4) {
      addFour(product, x, j);
    }
    for (; j < columns.length; j++) {
      Vectors.add(product, x[j], columns[j]);
    }
  }

  private void addFour(double[] sum, double[] x, int j) {
    double[] first = columns[j];
    double[] second = columns[j + 1];
    double[] third = columns[j + 2];
    double[] fourth = columns[j + 3];
    double a = x[j];
    double b = x[j + 1];
    double c = x[j + 2];
    double d = x[j + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + a * first[i] + b * second[i] + c * third[i] + d * fourth[i];
    }
  }
}
