package dev.psokit.problems.internal.function;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * {@code M (x - from) + to} for a matrix that is mostly zeros, or too small for vector instructions
 * to pay. Similar rows form bands of five. A band keeps its sums in registers, and visits only the
 * columns in which it has an element.
 */
public final class SparseMap implements Transform {
  private static final long serialVersionUID = 1L;
  private static final int BAND = 5;
  private static final int STRIDE = BAND + 1;

  private final int[] rows;
  private final double[] to;

  /** Where each band's visits end. */
  private final int[] ends;

  /** The column of each visit. */
  private final int[] columns;

  /** For each visit, the column's shift and then the band's five elements. */
  private final double[] numbers;

  /** A map in a dimension that is a multiple of five. */
  public SparseMap(double[] from, Matrix matrix, double[] to) {
    int size = matrix.size();
    int[] firstColumns = new int[size];
    Arrays.setAll(
        firstColumns,
        i -> IntStream.range(0, size).filter(j -> matrix.at(i, j) != 0).findFirst().orElse(0));
    this.to = to;
    rows =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingInt(i -> firstColumns[i]))
            .mapToInt(i -> i)
            .toArray();
    ends = new int[size / BAND];
    int[] visited = new int[ends.length * size];
    double[] kept = new double[STRIDE * visited.length];
    int visit = 0;
    for (int band = 0; band < ends.length; band++) {
      for (int j = 0; j < size; j++) {
        boolean needed = false;
        for (int i = 0; i < BAND; i++) {
          double element = matrix.at(rows[BAND * band + i], j);
          kept[STRIDE * visit + 1 + i] = element;
          needed |= element != 0;
        }
        if (needed) {
          kept[STRIDE * visit] = from[j];
          visited[visit++] = j;
        }
      }
      ends[band] = visit;
    }
    columns = Arrays.copyOf(visited, visit);
    numbers = Arrays.copyOf(kept, STRIDE * visit);
  }

  @Override
  public void apply(double[] x, double[] image) {
    double[] a = numbers;
    int visit = 0;
    for (int band = 0; band < ends.length; band++) {
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      double s4 = 0;
      double s5 = 0;
      for (int end = ends[band]; visit < end; visit++) {
        int at = STRIDE * visit;
        double u = x[columns[visit]] - a[at];
        s1 += a[at + 1] * u;
        s2 += a[at + 2] * u;
        s3 += a[at + 3] * u;
        s4 += a[at + 4] * u;
        s5 += a[at + 5] * u;
      }
      store(image, BAND * band, s1);
      store(image, BAND * band + 1, s2);
      store(image, BAND * band + 2, s3);
      store(image, BAND * band + 3, s4);
      store(image, BAND * band + 4, s5);
    }
  }

  private void store(double[] image, int place, double sum) {
    image[rows[place]] = sum + to[rows[place]];
  }
}
