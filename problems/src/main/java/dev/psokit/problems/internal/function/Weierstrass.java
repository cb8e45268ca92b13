package dev.psokit.problems.internal.function;

import java.util.Arrays;

/**
 * {@code sum_j W(x_j) - D W(0)}, where {@code W(u) = sum_k 0.5^k cos(2 pi 3^k (u + 0.5))}.
 *
 * <p>Term k of {@code W(u) - W(0)} is {@code 0.5^k y_k^2 / 2} with {@code y_k = 2 sin(pi 3^k u)},
 * and the triple-angle rule gives {@code y_(k+1) = y_k (3 - y_k^2)}. That rule magnifies rounding
 * errors up to ninefold, so it starts afresh from a true sine after every seven terms at most.
 */
public final class Weierstrass implements Kernel {
  private final int dimension;
  private final int chainLength;
  private final double chainFrequency;
  private final double chainWeight;
  private final double atZero;
  private final double[] sines;
  private final double[] sums;

  private Weierstrass(int dimension, int chains, int chainLength, double chainFrequency) {
    this.dimension = dimension;
    this.chainLength = chainLength;
    this.chainFrequency = chainFrequency;
    this.chainWeight = Math.scalb(1.0, -chainLength);
    this.atZero = Math.scalb(2.0, -chains * chainLength) - 2;
    this.sines = new double[chains * dimension];
    this.sums = new double[chains * dimension];
  }

  /** The usual function, with k from 0 to 20. */
  public static Landscape of(int dimension) {
    return () -> new Weierstrass(dimension, 3, 7, 2187);
  }

  /** The function with k from 0 to 11. */
  public static Landscape ofTwelveTerms(int dimension) {
    return () -> new Weierstrass(dimension, 2, 6, 729);
  }

  @Override
  public double at(double[] x) {
    double frequency = 1;
    for (int start = 0; start < sines.length; start += dimension) {
      for (int j = 0; j < dimension; j++) {
        sines[start + j] = x[j] * frequency;
      }
      frequency *= chainFrequency;
    }
    begin(sines, sums);
    double weight = 0.5;
    for (int k = 0; k < chainLength; k++) {
      addTerm(sines, sums, weight);
      weight *= 0.5;
    }
    // Adding W(0) and taking it off again rounds tiny values to 0, as the printed formula does.
    double total = 0;
    for (int j = 0; j < dimension; j++) {
      double excess = 0;
      for (int at = sums.length - dimension + j; at >= 0; at -= dimension) {
        excess = excess * chainWeight + sums[at];
      }
      total += atZero + excess;
    }
    return total - dimension * atZero;
  }

  private static void begin(double[] y, double[] sums) {
    for (int i = 0; i < y.length; i++) {
      y[i] = 2 * Turns.halfSine(y[i]);
    }
    Arrays.fill(sums, 0);
  }

  private static void addTerm(double[] y, double[] sums, double weight) {
    for (int i = 0; i < y.length; i++) {
      double square = y[i] * y[i];
      y[i] *= 3 - square;
      sums[i] += weight * square;
    }
  }
}
