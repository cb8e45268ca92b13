package dev.psokit.problems.internal.function;

import java.util.Arrays;

/** {@code (10 / D^2) (prod (1 + j K(x_j))^(10 / D^1.2) - 1)}, where K is a sum of saw teeth. */
public final class Katsuura {
  private Katsuura() {}

  public static Landscape of(int dimension) {
    double exponent = 10 / Math.pow(dimension, 1.2);
    double height = 10.0 / dimension / dimension;
    return () -> {
      double[] sums = new double[dimension];
      return x -> {
        sawteeth(x, sums);
        return height * (Math.exp(exponent * logOfProduct(sums)) - 1);
      };
    };
  }

  /** {@code sum_(j=1..32) |2^j v - round(2^j v)| / 2^j} for each coordinate v. */
  private static void sawteeth(double[] z, double[] sums) {
    Arrays.fill(sums, 0);
    for (double frequency = 2; frequency < 0x1p32; frequency *= 4) {
      double weight = 1 / frequency;
      for (int i = 0; i < sums.length; i++) {
        double t = frequency * z[i];
        double tooth = Math.abs(t - Math.rint(t));
        // The tooth of twice the frequency is this one folded in the middle.
        sums[i] += weight * (tooth + (0.25 - Math.abs(tooth - 0.25)));
      }
    }
  }

  /** {@code ln prod (1 + (i + 1) k_i)}; the product alone overflows in high dimensions. */
  private static double logOfProduct(double[] k) {
    double logarithm = 0;
    double product = 1;
    for (int i = 0; i < k.length; i++) {
      product *= 1 + (i + 1) * k[i];
      if (product > 1e300) {
        logarithm += Math.log(product);
        product = 1;
      }
    }
    return logarithm + Math.log(product);
  }
}
