package dev.psokit.problems.internal.function;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Small operations on arrays. Sums run in rising index order. */
public final class DoubleArrays {
  private DoubleArrays() {}

  public static double[] filled(int length, double value) {
    double[] vector = new double[length];
    Arrays.fill(vector, value);
    return vector;
  }

  public static double[] of(int length, IntToDoubleFunction element) {
    double[] vector = new double[length];
    Arrays.setAll(vector, element);
    return vector;
  }

  /** The geometric series that rises from 1 to the last value, in two or more steps. */
  public static double[] geometric(int length, double last) {
    return of(length, j -> StrictMath.pow(last, j / (length - 1.0)));
  }

  public static double sum(double[] x) {
    double sum = 0;
    for (double element : x) {
      sum += element;
    }
    return sum;
  }
}
