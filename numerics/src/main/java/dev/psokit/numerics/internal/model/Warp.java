package dev.psokit.numerics.internal.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A rising transformation of an output, under which a Gaussian process may describe it better.
 *
 * @param slope the derivative of {@code value}
 */
record Warp(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
  /** The offsets k of the logarithms, from nearly linear to strong. */
  private static final double[] OFFSETS = {10, 3, 1, 0.3, 0.1, 0.03};

  /** The offsets of the squares, which turn a cone into a bowl. */
  private static final double[] CONE_OFFSETS = {1, 0.3, 0.1, 0.03};

  /** The offsets of the mirrored logarithms, which widen a narrow well. */
  private static final double[] WELL_OFFSETS = {1, 0.3, 0.1};

  /** The unit is at least this share of the largest size, so that no square overflows. */
  private static final double LEAST_UNIT = 1e-50;

  /**
   * For values that are not all equal, with u = (y - least) / (median - least): u, ln(u + k), (u +
   * k)², and -ln((1 + k) max u - u).
   */
  static List<Warp> forObjective(double[] values) {
    double least = Arrays.stream(values).min().orElseThrow();
    double range = Arrays.stream(values).max().orElseThrow() - least;
    double unit = medianSize(values, least);
    List<Warp> warps = new ArrayList<>();
    warps.add(new Warp(y -> (y - least) / unit, y -> 1 / unit));
    for (double k : OFFSETS) {
      warps.add(new Warp(y -> Math.log((y - least) / unit + k), y -> 1 / (y - least + k * unit)));
    }
    for (double k : CONE_OFFSETS) {
      warps.add(
          new Warp(
              y -> Math.pow((y - least) / unit + k, 2), y -> 2 * ((y - least) / unit + k) / unit));
    }
    for (double k : WELL_OFFSETS) {
      double top = (1 + k) * range;
      warps.add(new Warp(y -> -Math.log(1 - (y - least) / top), y -> 1 / (top - (y - least))));
    }
    return warps;
  }

  /** With u = g / median |g|: u, and sign(u) ln(1 + |u| / k). All of them keep the sign. */
  static List<Warp> forInequality(double[] values) {
    double unit = medianSize(values, 0);
    List<Warp> warps = new ArrayList<>();
    warps.add(new Warp(g -> g / unit, g -> 1 / unit));
    for (double k : OFFSETS) {
      warps.add(
          new Warp(
              g -> Math.copySign(Math.log1p(Math.abs(g) / unit / k), g),
              g -> 1 / (Math.abs(g) + k * unit)));
    }
    return warps;
  }

  /** The median distance from an origin, or the largest if most values lie on the origin. */
  private static double medianSize(double[] values, double origin) {
    double[] sizes = Arrays.stream(values).map(y -> Math.abs(y - origin)).sorted().toArray();
    double median = sizes[sizes.length / 2];
    double largest = sizes[sizes.length - 1];
    return median > LEAST_UNIT * largest ? median : largest;
  }

  double[] apply(double[] values) {
    double[] warped = new double[values.length];
    for (int i = 0; i < warped.length; i++) {
      warped[i] = value.applyAsDouble(values[i]);
    }
    return warped;
  }

  /** What it adds to the log likelihood of these values. */
  double logJacobian(double[] values) {
    double sum = 0;
    for (double y : values) {
      sum += Math.log(slope.applyAsDouble(y));
    }
    return sum;
  }
}
